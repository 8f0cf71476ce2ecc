-- The capacity that a QSE bought in trades beyond its obligation.
select operating_day, hour_id, service, qse, value as overage_mw
from {{ ref('int_values') }}
where symbol = 'RTxxTO'
