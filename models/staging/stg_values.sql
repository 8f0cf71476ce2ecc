-- The loaded values in force for the days of this attempt, one row for each key. A value with 6 places is in
-- `value` and one with 12 in `fine_value`, so that no formula can take the one for the other.
-- A value outside its range holds its day, and is zero here so that no arithmetic overflows on it.
{% set is_outside = 'in_force.value not between catalogue.minimum and catalogue.maximum' %}

with in_force as (
    {{ rows_in_force('determinants', 'select operating_day, log_position from ' ~ ref('stg_days')) }}
),

catalogue as (
    select * from {{ ref('stg_day_determinants') }}
),

hours as (
    select * from {{ ref('hours') }}
)

select
    in_force.operating_day,
    hours.hour_id,
    in_force.settlement_interval,
    catalogue.family,
    catalogue.symbol,
    catalogue.service,
    in_force.qse,
    in_force.resource,
    in_force.zone,
    in_force.market,
    case
        when catalogue.places = 6 and {{ is_outside }} then 0
        when catalogue.places = 6 then {{ round_from_12_places('in_force.value', 6) }}
    end as value,
    case
        when catalogue.places = 12 and {{ is_outside }} then 0
        when catalogue.places = 12 then {{ with_12_places('in_force.value') }}
    end as fine_value,
    coalesce({{ is_outside }}, false) as is_out_of_range,
    in_force.determinant,
    coalesce(catalogue.is_used, false) as is_used,
    in_force.load_id
from in_force
left join catalogue
    on in_force.operating_day = catalogue.operating_day and in_force.determinant = catalogue.determinant
left join hours
    on
        in_force.operating_day = hours.operating_day
        and in_force.hour_ending = hours.hour_ending
        and in_force.repeated_hour = hours.repeated_hour
