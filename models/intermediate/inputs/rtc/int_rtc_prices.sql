-- The real-time price of each service, loaded or weighted from SCED runs.
select operating_day, hour_id, settlement_interval, service, fine_value as price
from {{ ref('int_values') }}
where symbol = 'RTMCPCxx'
