-- In one QSE's view: the allocations that are left out for want of ERCOT's totals.
{% set time = 'operating_day, hour_id, settlement_interval' %}

with days as (
    select * from {{ ref('stg_days') }}
    where scope = 'qse' and family = 'rtc'
),

involved as (
    select operating_day, hour_id, service from {{ ref('int_day_ahead_charges') }}
    union all
    select operating_day, hour_id, service from {{ ref('int_rtc_reallocation_totals') }}
),

totals as (
    select {{ time }}, service, true as has_totals from {{ ref('int_rtc_totals') }}
),

derate_totals as (
    select * from totals
    where service is null
)

select
    {{ warning(
        'missing_totals',
        'DARTPCxxAMT is left out in {count(distinct hour_id)} of the hours. It needs DAxxPR and DAPCxxQTOT.',
        'service', 'DAPCxxQTOT'
    ) }}
from involved
inner join days using (operating_day)
left join {{ ref('int_rtc_reallocation_totals') }} using (operating_day, hour_id, service)
where dapcxxqtot is null
group by operating_day, service
union all
select
    {{ warning(
        'missing_totals',
        'LARTxxAMT is left out in intervals that have none of RTxxIMBAMTTOT, RTxxOAMTTOT and RTxxTOAMTTOT.',
        'service', 'RTxxIMBAMTTOT'
    ) }}
from {{ ref('int_rtc_imbalances') }}
inner join days using (operating_day)
left join totals using ({{ time }}, service)
where has_totals is null
group by operating_day, service
union all
select
    {{ warning('missing_totals', 'LARTDASAMT is left out in intervals that have no RTDASAMTTOT.', '', 'RTDASAMTTOT') }}
from {{ ref('int_rtc_derates') }}
inner join days using (operating_day)
left join derate_totals using ({{ time }})
where has_totals is null
group by operating_day
