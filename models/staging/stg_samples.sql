-- The samples in force on each day of this attempt that has any, and on the two days before it.
{% set positions %}
    select distinct
        {{ add_days('days.operating_day', '-reach.days_back') }} as operating_day,
        days.log_position
    from {{ ref('stg_days') }} as days
    cross join ({{ numbers(0, 2, 'days_back') }}) as reach
    where days.operating_day in (select operating_day from {{ source('ercot_raw', 'coverage') }} where kind = 'samples')
{% endset %}

with in_force as (
    {{ rows_in_force('samples', positions) }}
),

catalogue as (
    select * from {{ ref('stg_catalogue') }}
    where market_design = 'nodal' or grain = 'sample'
)

select
    in_force.operating_day,
    {{ milliseconds_of('in_force.sampled_at_utc') }} as at_ms,
    in_force.sampled_at_utc,
    in_force.determinant,
    catalogue.market_design,
    catalogue.symbol,
    catalogue.service,
    in_force.qse,
    in_force.resource,
    case
        when in_force.value not between catalogue.minimum and catalogue.maximum then 0
        else in_force.value
    end as value,
    coalesce(in_force.value not between catalogue.minimum and catalogue.maximum, false) as is_out_of_range,
    in_force.load_id,
    in_force.line
from in_force
left join catalogue on in_force.determinant = catalogue.determinant
