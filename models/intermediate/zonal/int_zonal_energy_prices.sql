-- MCPE: the clearing price for energy in each zone and interval.
select operating_day, hour_id, settlement_interval, zone, {{ wide('value') }} as mcpe
from {{ ref('int_values') }}
where symbol = 'MCPE'
