-- Protocols 6.8.1.10: a zone's replacement reserve has the highest price of the hour in any market.
select
    operating_day,
    hour_id,
    zone,
    {{ wide("max(case when symbol = 'MCPCRP' then value end)") }} as price,
    {{ wide(loaded('NEXTRP')) }} as next_bid
from {{ ref('int_values') }}
where symbol in ('MCPCRP', 'NEXTRP')
group by operating_day, hour_id, zone
