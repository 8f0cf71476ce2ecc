-- The real-time price weighted by a resource's awards.
select operating_day, hour_id, settlement_interval, service, qse, resource, fine_value as price
from {{ ref('int_values') }}
where symbol = 'RTMCPCxxR'
