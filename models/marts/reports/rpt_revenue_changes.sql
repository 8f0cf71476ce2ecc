-- What runs that were published since a date changed before the days asked for, for the chosen assets.
with earnings as (
    select operating_day, run_number, is_latest, days.asset, day_ahead_revenue + real_time_revenue as revenue
    from {{ ref('resource_earnings') }} as earned
    inner join {{ ref('resource_days') }} as days using (operating_day, resource)
    where
        operating_day < {{ asked('from') }} and {{ is_chosen('days') }}
        and coalesce(earned.qse = {{ asked('qse', 'string') }}, true)
),

both_runs as (
    select operating_day, run_number, asset, 0 as earlier, revenue as later from earnings
    union all
    select operating_day, run_number + 1 as run_number, asset, revenue as earlier, 0 as later from earnings
    where not is_latest
)

select
    operating_day, asset, cast(runs.published_at as date) as changed_on,
    {{ as_money('sum(earlier)') }} as earlier_revenue, {{ as_money('sum(later)') }} as revenue,
    {{ as_money('sum(later - earlier)') }} as change, run_number
from both_runs
inner join {{ ref('runs') }} as runs using (operating_day, run_number)
where run_number > 1 and runs.published_at >= {{ asked('since') }}
group by operating_day, asset, runs.published_at, run_number
having sum(later - earlier) <> 0
