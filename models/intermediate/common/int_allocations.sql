-- How each rulebook shares the cost of a service in an hour, one row for each QSE.
{{ config(materialized='view') }}

select
    cast(null as date) as operating_day,
    cast(null as int) as hour_id,
    cast(null as string) as service,
    cast(null as string) as qse,
    cast(null as string) as obligation_symbol,
    {{ fine('null') }} as load_ratio_share,
    {{ fine('null') }} as obligation_mw,
    {{ fine('null') }} as quantity_mw,
    {{ fine('null') }} as price,
    {{ cents('null') }} as amount
where false
{% for family, model in [
    ('nodal', 'int_nodal_allocations'), ('rtc', 'int_rtc_reallocations'), ('zonal', 'int_zonal_capacity_allocations'),
] if family in built_families() %}
    union all
    select
        operating_day, hour_id, service, qse, obligation_symbol, load_ratio_share, obligation_mw, quantity_mw, price,
        amount
    from {{ ref(model) }}
{% endfor %}
