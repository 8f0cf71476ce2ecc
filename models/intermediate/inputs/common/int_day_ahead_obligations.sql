-- The obligations of the day-ahead market.
select operating_day, hour_id, family, service, qse, value as obligation_mw
from {{ ref('int_values') }}
where symbol = 'DAxxO'
