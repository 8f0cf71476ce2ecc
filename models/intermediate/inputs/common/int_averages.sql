-- The averages of samples that count: a determinant that is loaded as such wins over its average.
{{ config(materialized='table') }}

with averages as (
    select * from {{ ref('int_telemetry_averages') }}
    {% for symbol in ['RTMCPCxx', 'RTxxAWD', 'RTMCPCxxR'] %}
        union all
        select
            operating_day, hour_id, settlement_interval, {{ named(symbol) }} as determinant, qse, resource,
            {{ symbol | lower }} as average, run_count as sample_count, load_id
        from {{ ref('int_sced_averages') }}
        where {{ symbol | lower }} is not null
    {% endfor %}
),

sampled as (
    select distinct operating_day, determinant from averages
),

loaded as (
    select staged.*
    from {{ ref('stg_values') }} as staged
    inner join sampled on staged.operating_day = sampled.operating_day and staged.determinant = sampled.determinant
)

select
    averages.*,
    catalogue.family,
    catalogue.symbol,
    catalogue.service,
    catalogue.places,
    coalesce(catalogue.is_used, false) as is_used
from averages
left join {{ ref('stg_day_determinants') }} as catalogue
    on averages.operating_day = catalogue.operating_day and averages.determinant = catalogue.determinant
left join loaded
    on
        averages.hour_id = loaded.hour_id
        and averages.determinant = loaded.determinant
        and averages.settlement_interval is not distinct from loaded.settlement_interval
        and averages.qse is not distinct from loaded.qse
        and averages.resource is not distinct from loaded.resource
where loaded.determinant is null
