-- The capacity that QSEs arranged themselves.
select operating_day, hour_id, service, qse, value as self_arranged_mw
from {{ ref('int_values') }}
where symbol = 'SAxx'
