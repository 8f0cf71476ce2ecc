-- Protocols 6.7.3(2) and (3): each QSE's share of the net cost (RUCOST and so on), and that less what it was charged
-- day-ahead (RTRUAMT, RTRDAMT, RTRRAMT, RTNSAMT, RTECRAMT).
{{ config(materialized='working_view') }}

select
    operating_day, hour_id, service, qse, nets_trades, hlrs, xxonet, xxq, xxpr,
    {{ cost_of('xxpr', 'xxq') }} as xxcost,
    case
        when daxxamt is null then null
        -- xxPR * xxQ - DAxxAMT, with the price as its two parts where we know them
        when prices.is_quotient
            then {{ prorate('xxcosttot', 'xxq_times_total_load', 'xxqtot_times_total_load', less='daxxamt') }}
        else {{ round_to_cents('xxpr * xxq - daxxamt', needs='xxpr') }}
    end as rtxxamt
from {{ ref('int_nodal_allocated_quantities') }}
inner join {{ ref('int_nodal_allocation_prices') }} as prices using (operating_day, hour_id, service)
where prices.xxpr is not null
