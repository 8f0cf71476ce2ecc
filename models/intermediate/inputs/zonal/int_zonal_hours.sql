-- The hours of the calendar, with what it takes to find the same hour of another day.
-- depends_on: {{ ref('stg_days') }}
select
    hours.operating_day,
    hours.hour_id,
    hours.hour_ending,
    hours.repeated_hour,
    {{ days_since_1970('hours.operating_day') }} as day_number,
    clocks.spring_day
from {{ ref('hours') }} as hours
inner join {{ ref('clock_changes') }} as clocks on year(hours.operating_day) = year(clocks.spring_day)
