-- How much of its day each run settles.
with gaps as (
    select distinct operating_day, run_number from {{ ref('run_gaps') }}
)

select
    runs.operating_day,
    runs.run_number,
    coalesce(contents.has_day_ahead_payments, false) as has_day_ahead_payments,
    coalesce(contents.has_real_time_amounts, false) as has_real_time_amounts,
    coalesce(contents.has_allocations, false) as has_allocations,
    case
        when contents.has_real_time_amounts is not true then 'day_ahead_only'
        when gaps.run_number is not null then 'partial'
        else 'complete'
    end as completeness
from {{ ref('runs') }} as runs
left join {{ ref('run_contents') }} as contents
    on runs.attempt_id = contents.attempt_id and runs.operating_day = contents.operating_day
left join gaps on runs.operating_day = gaps.operating_day and runs.run_number = gaps.run_number
