-- Each resource's part of RTxxIMBAMT in an hour: the buy-back of its day-ahead award, less its RTxxREV.
{% set keys = 'operating_day, hour_id, service, qse, resource' %}

with parts as (
    select
        {{ keys }}, {{ with_all_places('0.25 * prices.price * awards.day_ahead_mw') }} as buy_back,
        {{ with_all_places(0) }} as revenue, {{ with_12_places(0) }} as awarded_mw
    from {{ ref('int_rtc_coverage') }} as awards
    inner join {{ ref('int_rtc_prices') }} as prices using (operating_day, hour_id, settlement_interval, service)
    where awards.coverage in ('known', 'taken_as_zero') and awards.resource is not null and awards.day_ahead_mw <> 0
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
