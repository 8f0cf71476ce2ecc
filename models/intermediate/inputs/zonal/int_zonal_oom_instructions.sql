-- The capacity instructed out of merit.
select operating_day, hour_id, qse, resource, zone, value as instructed_mw
from {{ ref('int_values') }}
where symbol = 'COOMRP'
