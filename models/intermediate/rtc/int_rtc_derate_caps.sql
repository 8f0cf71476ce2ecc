-- Protocols 6.7: RTDASCAP, the real-time value of the capacity by which a resource was derated.
{% set time = 'operating_day, hour_id, settlement_interval' %}

select
    {{ time }},
    derates.qse,
    derates.resource,
    min(case when prices.price is null and derates.value <> 0 then service end) as unpriced_service,
    {{ unrounded('0.25 * sum(prices.price * derates.value)') }} as cap  -- RTDASCAP
from {{ ref('int_values') }} as derates
inner join {{ ref('int_rtc_intervals') }} using ({{ time }})
left join {{ ref('int_rtc_prices') }} as prices using ({{ time }}, service)
where derates.symbol = 'RTxxDQ'
group by {{ time }}, derates.qse, derates.resource
