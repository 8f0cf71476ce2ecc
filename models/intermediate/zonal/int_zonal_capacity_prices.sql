-- Protocols 6.8.1: capacity is paid the highest price of its hour in any market, and emergency capacity DPxx.
{% set keys = 'operating_day, hour_id, service' %}

with prices as (
    select {{ keys }}, mcpc from {{ ref('int_capacity_prices') }}
    where family = 'zonal'
    union all
    select {{ keys }}, mcpc from {{ ref('int_zonal_cleared_prices') }}
),

top_prices as (
    select {{ keys }}, max(mcpc) as top_price
    from prices
    group by {{ keys }}
)

select
    {{ keys }},
    top_prices.top_price,
    coalesce(loaded.price, auction.dpxx) as emergency_price,
    loaded.price is not null as is_emergency_price_loaded
from top_prices
full join {{ ref('int_zonal_emergency_prices') }} as loaded using ({{ keys }})
full join {{ ref('int_zonal_auction_results') }} as auction using ({{ keys }})
