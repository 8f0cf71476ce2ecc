-- The capacity by which a resource was derated.
select operating_day, hour_id, settlement_interval, service, qse, resource, value as derated_mw
from {{ ref('int_values') }}
where symbol = 'RTxxDQ'
