select * from {{ stored('run_performance') }}
where false
{% call for_family('zonal') %}
    union all
    {{ for_published_days(ref('int_zonal_performance')) }}
{% endcall %}
