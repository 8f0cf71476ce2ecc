-- Protocols 6.7.3(2) and (3): each QSE's share of the net cost, and that less what it was charged day-ahead. The other
-- services are alike. A QSE whose share is late is left out.
--
--     RUCOST[q]  = RUPR * RUQ[q]
--     RTRUAMT[q] = RUCOST[q] - DARUAMT[q]
--
-- RUCOST is not rounded here, so it has no column. fct_cost_allocations shows it.
with late_shares as (
    select operating_day, qse, true as is_late from {{ ref('int_late_shares') }}
    where symbol = 'HLRS'
)

select
    operating_day, hour_id, service, qse, nets_trades, hlrs, xxonet, xxq, xxpr,
    case
        when daxxamt is null then null
        -- xxPR * xxQ - DAxxAMT, with the price as its two parts where we know them
        when prices.is_quotient
            then {{ prorate('xxcosttot', 'xxq_times_total_load', 'xxqtot_times_total_load', less='daxxamt') }}
        else {{ round_to_cents('xxpr * xxq - daxxamt', needs='xxpr') }}
    end as rtxxamt
from {{ ref('int_nodal_allocated_quantities') }}
inner join {{ ref('int_nodal_allocation_prices') }} as prices using (operating_day, hour_id, service)
left join late_shares using (operating_day, qse)
where prices.xxpr is not null and late_shares.is_late is null
