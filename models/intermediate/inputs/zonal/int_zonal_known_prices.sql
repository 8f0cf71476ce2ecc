-- The day-ahead clearing prices of the days around: those that are loaded, else those that a run published.
with loaded as (
    select operating_day, hour_id, substring(determinant, 5) as service, {{ as_factor('value') }} as mcpc
    from {{ ref('stg_zonal_other_days') }}
    where determinant like 'MCPC%' and market = 'DAM'
)

select operating_day, hour_id, service, coalesce(loaded.mcpc, published.mcpc) as mcpc
from loaded
full join {{ ref('stg_zonal_published_prices') }} as published using (operating_day, hour_id, service)
