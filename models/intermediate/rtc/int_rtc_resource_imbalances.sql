-- Each resource's part of RTxxIMBAMT in an hour: the buy-back of its day-ahead award, less its RTxxREV.
with hourly_prices as (
    select operating_day, hour_id, prices.service, {{ with_12_places('sum(prices.price)') }} as interval_prices
    from {{ ref('int_rtc_prices') }} as prices
    inner join {{ ref('int_rtc_intervals') }} using (operating_day, hour_id, settlement_interval)
    group by operating_day, hour_id, prices.service
),

buy_backs as (
    select
        operating_day,
        hour_id,
        service,
        qse,
        resource,
        {{ with_all_places('0.25 * hourly_prices.interval_prices * awards.awarded_mw') }} as amount
    from {{ ref('int_resource_awards') }} as awards
    inner join hourly_prices using (operating_day, hour_id, service)
    left join {{ ref('int_rtc_absent_awards') }} as absent using (operating_day, hour_id, service, qse, resource)
    where awards.market = 'DAM' and absent.is_unknown is not true
),

parts as (
    select * from buy_backs
    union all
    select operating_day, hour_id, service, qse, resource, {{ with_all_places('-rtxxrev') }} as amount
    from {{ ref('int_rtc_revenues') }}
    where rtxxrev is not null
)

select operating_day, hour_id, service, qse, resource, {{ round_to_cents('sum(amount)') }} as amount
from parts
group by operating_day, hour_id, service, qse, resource
