select
    days.operating_day,
    days.status,
    days.run_number,
    days.rulebook,
    days.scope,
    coalesce(contents.has_day_ahead_payments, false) as has_day_ahead_payments,
    coalesce(contents.has_real_time_amounts, false) as has_real_time_amounts,
    coalesce(contents.has_allocations, false) as has_allocations,
    contents.completeness
from {{ ref('day_states') }} as days
left join {{ ref('run_completeness') }} as contents
    on days.operating_day = contents.operating_day and days.run_number = contents.run_number
where days.status is not null
