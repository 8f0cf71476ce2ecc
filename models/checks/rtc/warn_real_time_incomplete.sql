with reached as (
    select operating_day, count(*) as reached_count
    from {{ ref('int_rtc_intervals') }}
    group by operating_day
),

calendar as (
    select operating_day, 4 * count(*) as interval_count
    from {{ ref('hours') }}
    group by operating_day
),

awarded as (
    select operating_day, qse
    from {{ ref('int_inventory') }}
    where symbol in ('PCxxR', 'PCxx', 'RTxxAWD')
    group by operating_day, qse
    having bool_or(is_day_ahead and is_not_zero) and not bool_or(symbol = 'RTxxAWD')
)

select
    {{ warning(
        'real_time_incomplete',
        'Real time is settled for {reached_count} of {interval_count} intervals. The others have no real-time award.'
    ) }}
from reached
inner join calendar using (operating_day)
where reached_count < interval_count
union all
select
    {{ warning(
        'no_real_time_awards',
        '{qse} has day-ahead awards but no real-time ones, so it buys them all back. Are its awards loaded?',
        'qse'
    ) }}
from awarded
inner join reached using (operating_day)
