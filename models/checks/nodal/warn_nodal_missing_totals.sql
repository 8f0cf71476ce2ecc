-- In one QSE's view: hours in which the QSE has a part in a service, or ERCOT's totals are there only in part.
with involved as (
    select operating_day, hour_id, service from {{ ref('int_day_ahead_charges') }}
    union all
    select operating_day, hour_id, service from {{ ref('int_nodal_positions') }}
    union all
    select operating_day, hour_id, service from {{ ref('int_nodal_pools') }}
),

unsettled as (
    select operating_day, hour_id, service
    from involved
    inner join {{ ref('stg_days') }} as days using (operating_day)
    left join {{ ref('int_nodal_allocation_prices') }} as prices using (operating_day, hour_id, service)
    where days.scope = 'qse' and days.family = 'nodal' and prices.xxpr is null
)

select
    {{ warning(
        'missing_totals',
        'RTxxAMT is left out in {count(distinct hour_id)} of the hours. It needs xxPR, or xxCOSTTOT and xxQTOT, '
        ~ 'and one of PCxxTOT, RTPCxxTOT, SAxxQTOT, xxSQTOT, xxRPTOT and xxFQTOT.',
        'service', 'xxPR'
    ) }}
from unsettled
group by operating_day, service
