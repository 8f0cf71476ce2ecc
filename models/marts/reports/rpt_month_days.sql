-- How each day stood at the close. Whether it was waiting for a build is known only of today.
with outcomes as (
    select operating_day, arg_max(outcome, attempt_id) as outcome from {{ ref('day_log') }}
    where {{ is_in_time('recorded_at') }}
    group by operating_day
)

select
    operating_day, closing.run_number, days.run_number as latest_run_number,
    case
        when if({{ asked('as_of') }} is null, days.status, outcomes.outcome) = 'held' then 'held'
        when closing.run_number is null then 'missing'
        when closed.completeness = 'day_ahead_only' then 'day-ahead only'
        when days.status = 'waiting' and {{ asked('as_of') }} is null then 'waiting'
        else closed.completeness
    end as status
from {{ ref('compared_runs') }} as closing
left join {{ ref('run_completeness') }} as closed using (operating_day, run_number)
full join {{ ref('fct_days') }} as days using (operating_day)
left join outcomes using (operating_day)
