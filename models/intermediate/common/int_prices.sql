-- MCPCxx: the clearing price of each service in each market of an hour.
select
    operating_day,
    hour_id,
    service,
    market,
    {{ wide('value') }} as mcpc
from {{ ref('int_values') }}
where symbol = 'MCPCxx'
