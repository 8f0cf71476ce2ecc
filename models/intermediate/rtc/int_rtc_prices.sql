-- RTMCPCxx: the real-time price of each service in each interval, loaded or weighted from SCED runs.
select
    operating_day,
    hour_id,
    settlement_interval,
    service,
    fine_value as price
from {{ ref('int_values') }}
where symbol = 'RTMCPCxx'
