select * from {{ stored('run_lacks') }}
where false
{% call for_family('zonal') %}
    union all
    {{ for_published_days(ref('int_zonal_borrowings'), 'earlier_day, need') }} and kept.is_lacking
{% endcall %}
