-- Protocols 6.8.1: capacity is paid the highest price of its hour in any market, and emergency capacity DPxx.
with prices as (
    select operating_day, hour_id, service, {{ wide('value') }} as price, symbol
    from {{ ref('int_values') }}
    where family = 'zonal' and symbol in ('MCPCxx', 'DPxx')
    union all
    select operating_day, hour_id, service, mcpc as price, 'MCPCxx' as symbol
    from {{ ref('int_zonal_cleared_prices') }}
    union all
    select operating_day, hour_id, service, emergency_price as price, 'auction' as symbol
    from {{ ref('int_zonal_auction_results') }}
)

select
    operating_day,
    hour_id,
    service,
    max(case when symbol = 'MCPCxx' then price end) as top_price,
    coalesce(max(case when symbol = 'DPxx' then price end), max(case when symbol = 'auction' then price end))
        as emergency_price,
    bool_or(symbol = 'DPxx') as is_emergency_price_loaded
from prices
group by operating_day, hour_id, service
