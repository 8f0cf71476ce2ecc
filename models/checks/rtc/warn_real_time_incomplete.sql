-- A day with some real time, but not in every interval that has something to buy back or to allocate.
with positions as (
    select operating_day, hour_id from {{ ref('int_capacity_payments') }}
    where family = 'rtc' and pcxx <> 0
    union
    select operating_day, inputs.hour_id
    from {{ ref('int_values') }} as inputs
    inner join {{ ref('stg_days') }} as days using (operating_day)
    where
        inputs.symbol in ('DAxxOAWD', 'DASAxxQ', 'xxTS', 'xxTP', 'RTxxTO', 'DAxxO', 'DAPCxxQTOT')
        and inputs.family = 'rtc' and inputs.value <> 0
        and (days.scope = 'qse' or inputs.symbol not in ('DAxxO', 'DAPCxxQTOT'))
),

reached as (
    select operating_day, hour_id, count(*) as reached_count
    from {{ ref('int_rtc_intervals') }}
    group by operating_day, hour_id
),

hours as (
    select
        calendar.operating_day,
        calendar.hour_ending,
        coalesce(reached.reached_count, 0) as reached_count,
        case when positions.hour_id is not null then 4 - coalesce(reached.reached_count, 0) else 0 end as missed_count
    from {{ ref('hours') }} as calendar
    left join positions on calendar.hour_id = positions.hour_id
    left join reached on calendar.hour_id = reached.hour_id
)

select
    {{ warning(
        'real_time_incomplete',
        'Real time is settled for {sum(reached_count)} of {4 * count(*)} intervals. It is missing in '
        ~ '{sum(missed_count)} that have day-ahead quantities, from '
        ~ 'hour ending {min(case when missed_count > 0 then hour_ending end)}. Load their real-time awards.'
    ) }}
from hours
group by operating_day
having sum(reached_count) > 0 and sum(missed_count) > 0
