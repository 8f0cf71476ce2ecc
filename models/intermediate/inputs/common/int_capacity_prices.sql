-- The clearing price of each service in each market.
select operating_day, hour_id, family, service, market, {{ as_factor('value') }} as mcpc
from {{ ref('int_values') }}
where symbol = 'MCPCxx'
