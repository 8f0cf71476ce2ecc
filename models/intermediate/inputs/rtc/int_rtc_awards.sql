-- The real-time award of each resource.
select operating_day, hour_id, settlement_interval, service, qse, resource, fine_value as awarded_mw
from {{ ref('int_values') }}
where symbol = 'RTxxAWD'
