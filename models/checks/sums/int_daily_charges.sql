-- What each charge adds up to over the hours of a day.
select
    operating_day,
    settlement_interval,
    symbol,
    service,
    qse,
    resource,
    zone,
    market,
    sum(amount) as amount,
    {{ repeats_an_hour() }} as has_repeated_key
from {{ ref('int_charges') }}
group by operating_day, settlement_interval, symbol, service, qse, resource, zone, market
