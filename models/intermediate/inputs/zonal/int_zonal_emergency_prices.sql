-- Emergency prices that were loaded.
select operating_day, hour_id, service, {{ as_factor('value') }} as price
from {{ ref('int_values') }}
where symbol = 'DPxx'
