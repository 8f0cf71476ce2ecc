-- Protocols 6.10.3.6 and 6.10.7 to 6.10.9: the measures of single resources.
{% set hour_start = utc_from_seconds('cast(hour_id as bigint) * 3600') %}

-- greatest() passes over a null, so an absent end sets no limit.
with excursions as (
    select
        operating_day, {{ whole_quotient('minute_id', 60) }} as hour_id, qse, resource,
        greatest(0, lower_area - output_area, output_area - upper_area) as outside_area
    from {{ ref('int_zonal_resource_minutes') }}
    where limited_ms = 60000 and output_area is not null
)

select {{ measure('resource_dispatch', 'max(outside_area)', 60000, hour_start, 'resource') }}
from excursions
group by operating_day, hour_id, qse, resource
union all
select {{ measure('replacement_reserve', 'bid_mw', 'bought_mw', hour_start, 'resource') }}
from {{ ref('int_zonal_replacement_withholdings') }}
union all
select {{ measure('voltage_response', 'acknowledged_seconds', 1, 'sampled_at_utc', 'resource') }}
from {{ ref('int_zonal_events') }}
union all
select {{ measure('voltage_regulator', 'sum(regulated_minutes)', 'sum(service_minutes)', resource='resource') }}
from {{ ref('int_zonal_equipment') }}
group by operating_day, qse, resource
union all
-- The three ages over their years, on one denominator.
select
    {{ measure(
        'black_start_tests',
        'greatest(' ~ as_factor('start_age') ~ ' * line_test_years * carrying_test_years, '
        ~ as_factor('line_age') ~ ' * start_test_years * carrying_test_years, '
        ~ as_factor('carrying_age') ~ ' * start_test_years * line_test_years)',
        as_factor('start_test_years') ~ ' * line_test_years * carrying_test_years',
        resource='resource'
    ) }}
from {{ ref('int_zonal_equipment') }}
cross join {{ ref('int_zonal_constants') }}
where start_age is not null and line_age is not null and carrying_age is not null
