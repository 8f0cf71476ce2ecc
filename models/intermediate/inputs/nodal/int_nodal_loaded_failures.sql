-- Telemetered failures that were loaded.
select operating_day, hour_id, service, qse, fine_value as failed_mw
from {{ ref('int_values') }}
where symbol = 'TxxFQ'
