-- What the rules read from the days around a day: prices, meter readings, uses and availability.
{% set reach %}
    greatest({{ whole_quotient(whole_constant('availability_hours'), 24) }} + 2, {{ whole_constant('oom_days_back') }})
{% endset %}
{% set positions %}
    select distinct known.operating_day, days.log_position
    from (select distinct operating_day from {{ ref('hours') }}) as known
    inner join (
        select *, {{ add_days('operating_day', '-' ~ reach) }} as first_day from {{ ref('stg_days') }}
        where family = 'zonal'
    ) as days
        on known.operating_day between days.first_day and {{ add_days('days.operating_day', 1) }}
{% endset %}
{% set only %}
    determinant in (
        'MCPCRU', 'MCPCRD', 'MCPCRR', 'MCPCNS', 'BMR', 'COOMRP', 'RMRCAP', 'TESTCAP', 'AVAILPLANCAP', 'MISCONDLOWCAP',
        'AVAILSYNC', 'AVAILBLK'
    )
{% endset %}

with in_force as (
    {{ rows_in_force('determinants', positions, only) }}
)

select
    in_force.operating_day,
    hours.hour_id,
    in_force.settlement_interval,
    in_force.determinant,
    in_force.qse,
    in_force.resource,
    in_force.market,
    {{ round_from_12_places('in_force.value', 6) }} as value
from in_force
left join {{ ref('hours') }} as hours using (operating_day, hour_ending, repeated_hour)
inner join {{ ref('stg_catalogue') }} as catalogue
    on in_force.determinant = catalogue.determinant and catalogue.market_design = 'zonal'
-- A value outside its range holds its own day, and is absent for the others.
where in_force.value between catalogue.minimum and catalogue.maximum
