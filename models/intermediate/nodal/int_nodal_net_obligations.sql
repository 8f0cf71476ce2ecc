-- Protocols 6.7.3(2): each QSE's obligation for a service, net of its trades. The other services are alike.
--
--     RUONET[q] = pool * HLRS[q] + RUCS[q] - RUCP[q] + sum over m of RURP[q, m]
--     pool      = sum over q of (RUSQ[q] + PCRU[q] - RURP[q] - RUFQ[q]), from int_nodal_pools
--
-- From nodal_2010 on, trades are no part of it, and it is named RUO.
-- HLRS is load_mwh / total_load_mwh. To stay exact, quantities are also carried on multiplied by total_load_mwh.
with obligations as (
    select
        *,
        pool_mw * load_mwh + (sold_mw - bought_mw + replaced_mw) * total_load_mwh as xxonet_times_total_load
    from {{ ref('int_nodal_parties') }}
)

select
    operating_day, hour_id, service, qse, nets_trades, pool_mw, hlrs, total_load_mwh, saxxq, daxxamt,
    xxonet_times_total_load,
    {{ divide('xxonet_times_total_load', 'total_load_mwh') }} as xxonet
from obligations
