-- The capacity awarded to each resource.
select operating_day, hour_id, family, service, qse, resource, market, value as awarded_mw
from {{ ref('int_values') }}
where symbol = 'PCxxR'
