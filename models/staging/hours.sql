-- The calendar of the days that loads cover. An hour's id counts hours since 1970 in UTC.
-- depends_on: {{ ref('attempts') }}
{{ config(meta={'working': false, 'of_runs': false}) }}

with new_days as (
    select distinct operating_day from {{ source('ercot_raw', 'coverage') }}
    except
    select operating_day from {{ stored('hours') }}
),

days as (
    select
        new_days.operating_day,
        case new_days.operating_day when clocks.spring_day then -1 when clocks.autumn_day then 1 else 0 end
            as extra_hours,
        case
            when new_days.operating_day > clocks.spring_day and new_days.operating_day <= clocks.autumn_day then 5
            else 6
        end as hours_behind_utc_at_midnight
    from new_days
    inner join {{ ref('clock_changes') }} as clocks on year(new_days.operating_day) = year(clocks.spring_day)
),

places as ({{ numbers(1, 25, 'hour_of_day') }})

select
    days.operating_day,
    {{ days_since_1970('days.operating_day') }} * 24
    + days.hours_behind_utc_at_midnight + places.hour_of_day - 1 as hour_id,
    places.hour_of_day,
    places.hour_of_day - case when places.hour_of_day > 2 then days.extra_hours else 0 end as hour_ending,
    days.extra_hours = 1 and places.hour_of_day = 3 as repeated_hour
from days
inner join places on places.hour_of_day <= 24 + days.extra_hours
