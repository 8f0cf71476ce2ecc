-- The bids in force for the days of this attempt, one row for each. One outside its range holds its day.
{% set is_outside = 'abs(in_force.price) > 100000 or in_force.mw not between 0 and 100000' %}

with in_force as (
    {{ rows_in_force('bids', 'select operating_day, log_position from ' ~ ref('stg_days')) }}
)

select
    operating_day,
    hours.hour_id,
    in_force.service,
    in_force.qse,
    in_force.link,
    case when {{ is_outside }} then 0 else {{ as_factor('in_force.price') }} end as price,
    case when {{ is_outside }} then 0 else in_force.mw end as mw,
    {{ is_outside }} as is_out_of_range
from in_force
inner join {{ ref('hours') }} as hours using (operating_day, hour_ending, repeated_hour)
