-- The clearing price for energy.
select operating_day, hour_id, settlement_interval, zone, {{ as_factor('value') }} as mcpe
from {{ ref('int_values') }}
where symbol = 'MCPE'
