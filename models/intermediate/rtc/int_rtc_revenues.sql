-- Protocols 6.7.2 of 2026: RTxxREV, what a resource's real-time award earns in an interval.
{% set time = 'operating_day, hour_id, settlement_interval' %}

select
    {{ time }},
    service,
    qse,
    resource,
    awards.awarded_mw,
    0.25 * awards.awarded_mw * coalesce(resource_prices.price, prices.price) as rtxxrev
from {{ ref('int_rtc_awards') }} as awards
left join {{ ref('int_rtc_resource_prices') }} as resource_prices using ({{ time }}, service, qse, resource)
left join {{ ref('int_rtc_prices') }} as prices using ({{ time }}, service)
