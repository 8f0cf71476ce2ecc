-- Obligations that were loaded.
select operating_day, hour_id, service, qse, value as obligation_mw
from {{ ref('int_values') }}
where symbol = 'COBxx'
