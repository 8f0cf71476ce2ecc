{{ config(tags='zonal') }}

{{ for_published_days(ref('int_zonal_performance')) }}
