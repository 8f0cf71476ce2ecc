-- What each day has, used by the rulebook or not: one row for each day, determinant, QSE and shape of key.
{% set keys = 'operating_day, settlement_interval, determinant, qse, resource, zone, market' %}

with series as (
    select
        {{ keys }},
        hour_id is not null as has_hour,
        sum(value) as total,
        bool_or(coalesce(value <> 0, fine_value <> 0)) as is_not_zero,
        {{ repeats_an_hour() }} as has_repeated_key
    from {{ ref('stg_values') }}
    group by {{ keys }}, hour_id is not null
),

counted as (
    select
        operating_day,
        determinant,
        qse,
        has_hour,
        settlement_interval is not null as has_interval,
        resource is not null as has_resource,
        zone is not null as has_zone,
        market is not null as has_market,
        market = 'DAM' as is_day_ahead,
        sum(total) as total,
        bool_or(is_not_zero) as is_not_zero,
        bool_or(has_repeated_key) as has_repeated_key
    from series
    group by
        operating_day, determinant, qse, has_hour, settlement_interval is not null,
        resource is not null, zone is not null, market is not null, market = 'DAM'
    union all
    select
        operating_day,
        determinant,
        qse,
        true as has_hour,
        settlement_interval is not null as has_interval,
        resource is not null as has_resource,
        false as has_zone,
        false as has_market,
        cast(null as boolean) as is_day_ahead,
        {{ as_quantity('null') }} as total,
        bool_or(average <> 0) as is_not_zero,
        false as has_repeated_key
    from {{ ref('int_averages') }}
    group by operating_day, determinant, qse, settlement_interval is not null, resource is not null
)

select
    counted.*,
    catalogue.symbol,
    catalogue.service,
    catalogue.role,
    catalogue.grain,
    catalogue.key_columns,
    catalogue.lacks_service,
    coalesce(catalogue.is_used, false) as is_used
from counted
left join {{ ref('stg_day_determinants') }} as catalogue using (operating_day, determinant)
