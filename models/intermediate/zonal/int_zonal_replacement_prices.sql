-- Protocols 6.8.1.10: a zone's replacement reserve has the highest price of the hour in any market.
select operating_day, hour_id, zone, max(price) as price, max(next_bid) as next_bid
from {{ ref('int_zonal_replacement_markets') }}
group by operating_day, hour_id, zone
