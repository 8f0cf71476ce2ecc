-- The prices of replacement reserve. The next bid stands on a row without a market.
select
    operating_day, hour_id, zone, market,
    {{ loaded_factor('MCPCRP') }} as price,
    {{ loaded_factor('NEXTRP') }} as next_bid
from {{ ref('int_values') }}
where symbol in ('MCPCRP', 'NEXTRP')
group by operating_day, hour_id, zone, market
