-- How each rulebook shares the cost of a service in an hour, one row for each QSE whose share is not late.
with allocations as (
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
    {% set families = built_families() %}
    {% for family, model, symbol, columns in [
        ('nodal', 'int_nodal_cost_allocations', "if(nets_trades, 'xxONET', 'xxO')", 'hlrs, xxonet, xxq, xxpr, rtxxamt'),
        ('rtc', 'int_rtc_reallocations', "'DAxxNOBL'", 'hlrs, daxxnobl, quantity_mw, daxxpr, dartpcxxamt'),
        ('zonal', 'int_zonal_capacity_allocations', "'COBxx'", 'share, cobxx, ntoxx, xxp, laxx'),
    ] if family in families %}
        union all
        select operating_day, hour_id, service, qse, {{ symbol }} as obligation_symbol, {{ columns }}
        from {{ ref(model) }}
    {% endfor %}
)

select allocations.*
from allocations
left join {{ ref('int_late_shares') }} as late
    on allocations.operating_day = late.operating_day and allocations.qse = late.qse and late.symbol = 'HLRS'
where late.qse is null
