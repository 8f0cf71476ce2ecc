-- What each resource earned on a day, in every run. Above zero is earned.
select
    operating_day, runs.run_number, runs.is_latest, runs.published_at, daily.qse, daily.resource,
    {{ as_money('daily.day_ahead_revenue') }} as day_ahead_revenue,
    {{ as_money('daily.real_time_revenue') }} as real_time_revenue
from (
    select
        attempt_id, operating_day, qse, resource, -sum(day_ahead_amount) as day_ahead_revenue,
        -sum(real_time_amount) as real_time_revenue
    from {{ ref('run_resource_payments') }}
    group by attempt_id, operating_day, qse, resource
) as daily
inner join {{ ref('runs') }} as runs using (attempt_id, operating_day)
