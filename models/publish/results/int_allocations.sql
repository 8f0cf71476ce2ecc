-- How each rulebook shares the cost of a service in an hour, under common names.
select
    cast(null as date) as operating_day,
    cast(null as int) as hour_id,
    cast(null as string) as service,
    cast(null as string) as qse,
    cast(null as string) as obligation_symbol,
    {{ with_12_places('null') }} as load_ratio_share,
    {{ with_12_places('null') }} as obligation_mw,
    {{ with_12_places('null') }} as quantity_mw,
    {{ with_12_places('null') }} as price,
    {{ round_to_cents('null') }} as amount
where false
{% call for_family('nodal') %}
    union all
    select
        operating_day, hour_id, service, qse, case when nets_trades then 'xxONET' else 'xxO' end as obligation_symbol,
        hlrs, xxonet, xxq, xxpr, rtxxamt
    from {{ ref('int_nodal_cost_allocations') }}
{% endcall %}
{% call for_family('rtc') %}
    union all
    select
        operating_day, hour_id, service, qse, 'DAxxNOBL' as obligation_symbol,
        hlrs, daxxnobl, quantity_mw, daxxpr, dartpcxxamt
    from {{ ref('int_rtc_reallocations') }}
{% endcall %}
{% call for_family('zonal') %}
    union all
    select operating_day, hour_id, service, qse, 'COBxx' as obligation_symbol, share, cobxx, ntoxx, xxp, laxx
    from {{ ref('int_zonal_capacity_allocations') }}
{% endcall %}
