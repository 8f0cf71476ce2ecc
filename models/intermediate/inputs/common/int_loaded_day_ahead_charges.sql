-- Day-ahead charges that were loaded.
select operating_day, hour_id, family, service, qse, value as amount
from {{ ref('int_values') }}
where symbol = 'DAxxAMT'
