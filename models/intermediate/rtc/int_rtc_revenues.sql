-- Protocols 6.7: RTxxREV, what a resource's real-time award earns in an interval.
{% set time = 'operating_day, hour_id, settlement_interval' %}

with awards as (
    select {{ time }}, service, qse, resource, fine_value as awarded_mw
    from {{ ref('int_values') }}
    where symbol = 'RTxxAWD'
),

resource_prices as (
    select {{ time }}, service, qse, resource, fine_value as price
    from {{ ref('int_values') }}
    where symbol = 'RTMCPCxxR'
)

select
    {{ time }},
    service,
    qse,
    resource,
    awards.awarded_mw,  -- RTxxAWD
    0.25 * awards.awarded_mw * coalesce(resource_prices.price, prices.price) as revenue  -- RTxxREV
from awards
left join resource_prices using ({{ time }}, service, qse, resource)
left join {{ ref('int_rtc_prices') }} as prices using ({{ time }}, service)
