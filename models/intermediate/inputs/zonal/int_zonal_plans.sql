-- The capacity that ERCOT plans for.
select operating_day, hour_id, service, {{ as_factor('value') }} as planned_mw
from {{ ref('int_values') }}
where symbol = 'xxPLAN'
