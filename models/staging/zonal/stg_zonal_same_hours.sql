-- "The same hour" of the earlier days whose shares a day borrows: it has the same hour ending and is not a
-- repeated hour, and where that day skipped it, it is the hour before. It is null if that day has no input.
-- The notice reads its day as that day's first run did.
with first_runs as (
    select operating_day, log_position
    from {{ stored('day_log') }}
    where run_number = 1
),

days as (
    select
        operating_day,
        log_position,
        uses_own_day_share,
        {{ add_days('operating_day', '-case when uses_own_day_share then ' ~ whole_constant('notice_days_back')
            ~ ' else ' ~ whole_constant('share_days_back') ~ ' end') }} as earlier_day
    from {{ ref('stg_days') }}
    where family = 'zonal'
)

select
    days.operating_day,
    hours.hour_id,
    days.uses_own_day_share as is_for_notice,
    days.earlier_day,
    max_by(earlier.hour_id, earlier.hour_ending) as earlier_hour_id,
    coalesce(first_runs.log_position, days.log_position) as log_position
from days
inner join {{ ref('hours') }} as hours on days.operating_day = hours.operating_day
left join {{ ref('hours') }} as earlier
    on
        days.earlier_day = earlier.operating_day
        and hours.hour_ending >= earlier.hour_ending
        and not earlier.repeated_hour
left join first_runs on days.earlier_day = first_runs.operating_day and days.uses_own_day_share
group by
    days.operating_day, hours.hour_id, days.uses_own_day_share, days.earlier_day, first_runs.log_position,
    days.log_position
