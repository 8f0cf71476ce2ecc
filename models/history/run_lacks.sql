{{ config(tags='zonal') }}

with lacks as (
    select operating_day, earlier_day, need from {{ ref('int_zonal_borrowings') }}
    where is_lacking
)

{{ for_published_days('lacks') }}
