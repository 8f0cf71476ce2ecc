-- Each resource's part of RTxxIMBAMT in an hour: the buy-back of its day-ahead award, less its RTxxREV.
{% set keys = 'operating_day, hour_id, service, qse, resource' %}

with hourly_prices as (
    select operating_day, hour_id, prices.service, {{ with_12_places('sum(prices.price)') }} as interval_prices
    from {{ ref('int_rtc_prices') }} as prices
    inner join {{ ref('int_rtc_intervals') }} using (operating_day, hour_id, settlement_interval)
    group by operating_day, hour_id, prices.service
),

parts as (
    select
        {{ keys }}, {{ with_all_places('0.25 * hourly_prices.interval_prices * awards.awarded_mw') }} as buy_back,
        {{ with_all_places(0) }} as revenue, {{ with_12_places(0) }} as awarded_mw
    from {{ ref('int_resource_awards') }} as awards
    inner join hourly_prices using (operating_day, hour_id, service)
    left join {{ ref('int_rtc_absent_awards') }} as absent using ({{ keys }})
    where awards.market = 'DAM' and absent.is_unknown is not true
    union all
    select {{ keys }}, {{ with_all_places(0) }} as buy_back, {{ with_all_places('rtxxrev') }} as revenue, awarded_mw
    from {{ ref('int_rtc_revenues') }}
    where rtxxrev is not null
)

select
    {{ keys }},
    {{ with_12_places('0.25 * ' ~ with_12_places('sum(awarded_mw)')) }} as awarded_mw,
    {{ divide('4 * cast(sum(revenue) as decimal(38, 24))', 'sum(awarded_mw)') }} as price,
    {{ round_to_cents('sum(buy_back)') }} as buy_back_amount,
    {{ round_to_cents('sum(buy_back - revenue)') }} as amount
from parts
group by {{ keys }}
