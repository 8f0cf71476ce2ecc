-- Protocols 6.7.3(2): the part of each obligation that the QSE did not arrange itself (RUQ, RDQ, RRQ, NSQ, ECRQ), and
-- its sum over all QSEs (RUQTOT and so on). One QSE's view loads the sum.
{{ config(materialized='working_view') }}
{% set keys = 'operating_day, hour_id, service' %}

with sums as (
    select
        {{ keys }},
        total_load_mwh,
        sum(xxonet_times_total_load) - {{ as_factor('sum(saxxq)') }} * total_load_mwh as summed_times_total_load
    from {{ ref('int_nodal_net_obligations') }}
    group by {{ keys }}, total_load_mwh
),

totals as (
    select
        {{ keys }},
        case days.scope
            when 'market' then {{ divide('sums.summed_times_total_load', 'sums.total_load_mwh') }}
            else loaded.quantity_mw
        end as xxqtot,
        case days.scope
            when 'market' then sums.summed_times_total_load
            else cast(loaded.quantity_mw * sums.total_load_mwh as decimal(38, 12))
        end as xxqtot_times_total_load
    from sums
    inner join {{ ref('int_days') }} as days using (operating_day)
    left join {{ ref('int_nodal_loaded_totals') }} as loaded using ({{ keys }})
),

quantities as (
    select *, xxonet_times_total_load - saxxq * total_load_mwh as xxq_times_total_load
    from {{ ref('int_nodal_net_obligations') }}
)

select
    {{ keys }}, qse, nets_trades, hlrs, xxonet, daxxamt,
    xxq_times_total_load,
    case when saxxq = 0 then xxonet else {{ divide('xxq_times_total_load', 'total_load_mwh') }} end as xxq,
    totals.xxqtot_times_total_load,
    totals.xxqtot
from quantities
inner join totals using ({{ keys }})
