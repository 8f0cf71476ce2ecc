-- Each resource's part of RTxxIMBAMT in an hour: the buy-back of its day-ahead award, less its RTxxREV.
with hourly_prices as (
    select operating_day, hour_id, prices.service, {{ fine('sum(prices.price)') }} as interval_prices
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
        {{ unrounded('0.25 * hourly_prices.interval_prices * awards.value') }} as amount
    from {{ ref('int_values') }} as awards
    inner join hourly_prices using (operating_day, hour_id, service)
    left join {{ ref('int_rtc_absent_awards') }} as absent using (operating_day, hour_id, service, qse, resource)
    where awards.symbol = 'PCxxR' and awards.market = 'DAM' and absent.is_unknown is not true
),

parts as (
    select * from buy_backs
    union all
    select operating_day, hour_id, service, qse, resource, {{ unrounded('-revenue') }} as amount
    from {{ ref('int_rtc_revenues') }}
    where revenue is not null
)

select operating_day, hour_id, service, qse, resource, {{ cents('sum(amount)') }} as amount
from parts
group by operating_day, hour_id, service, qse, resource
