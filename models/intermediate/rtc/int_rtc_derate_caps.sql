-- Protocols 6.7.2.7 of 2026: RTDASCAP, the real-time value of the capacity by which a resource was derated.
{% set time = 'operating_day, hour_id, settlement_interval' %}

select
    {{ time }},
    derates.qse,
    derates.resource,
    min(case when prices.price is null and derates.derated_mw <> 0 then service end) as unpriced_service,
    {{ with_all_places('0.25 * sum(prices.price * derates.derated_mw)') }} as rtdascap
from {{ ref('int_rtc_derated_capacity') }} as derates
inner join {{ ref('int_rtc_intervals') }} using ({{ time }})
left join {{ ref('int_rtc_prices') }} as prices using ({{ time }}, service)
group by {{ time }}, derates.qse, derates.resource
