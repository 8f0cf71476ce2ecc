-- The bids in force for the days of this attempt, one row for each.
with in_force as (
    {{ rows_in_force('bids', 'select operating_day, log_position from ' ~ ref('stg_days')) }}
)

select
    operating_day,
    hours.hour_id,
    in_force.service,
    in_force.qse,
    in_force.link,
    {{ wide('in_force.price') }} as price,
    in_force.mw
from in_force
inner join {{ ref('hours') }} as hours using (operating_day, hour_ending, repeated_hour)
