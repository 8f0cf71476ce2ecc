-- The clearing prices that earlier builds published for the day before each zonal day of this attempt.
with days as (
    select * from {{ ref('stg_days') }}
    where family = 'zonal'
),

latest_runs as (
    select operating_day, max(attempt_id) as attempt_id
    from {{ stored('day_log') }}
    where
        run_number is not null
        and operating_day in (select {{ add_days('days.operating_day', -1) }} from days)
        and operating_day not in (select days.operating_day from days)
    group by operating_day
)

select operating_day, kept.hour_id, kept.service, {{ as_factor('kept.value') }} as mcpc
from {{ stored('run_determinants') }} as kept
inner join latest_runs using (operating_day, attempt_id)
where kept.determinant like 'MCPC%'
