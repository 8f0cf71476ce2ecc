-- The day-ahead awards of AS-only offers.
select operating_day, hour_id, service, qse, value as awarded_mw
from {{ ref('int_values') }}
where symbol = 'DAxxOAWD'
