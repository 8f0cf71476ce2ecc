-- The real-time prices of reserves, and on a row without an interval their loaded average.
select
    operating_day, hour_id, settlement_interval,
    {{ loaded('RTRSVPOR') }} as reserve_price,
    {{ loaded('RTRDP') }} as deployment_price,
    {{ loaded('AVGRTASIP', places=12) }} as average_price
from {{ ref('int_values') }}
where symbol in ('RTRSVPOR', 'RTRDP', 'AVGRTASIP')
group by operating_day, hour_id, settlement_interval
