-- Protocols 6.7.3(2): the part of each obligation that the QSE did not arrange itself. The other services are alike.
--
--     RUQ[q] = RUONET[q] - sum over m of RUSQ[q, m]
--
-- From nodal_2010 on, the Protocols write it RUO[q] - SARUQ[q].
{{ config(materialized='view') }}

with quantities as (
    select *, xxonet_times_total_load - saxxq * total_load_mwh as xxq_times_total_load
    from {{ ref('int_nodal_net_obligations') }}
)

select
    operating_day, hour_id, service, qse, nets_trades, hlrs, total_load_mwh, xxonet, daxxamt,
    xxq_times_total_load,
    case when saxxq = 0 then xxonet else {{ divide('xxq_times_total_load', 'total_load_mwh') }} end as xxq
from quantities
