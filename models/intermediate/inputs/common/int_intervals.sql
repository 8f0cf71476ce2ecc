-- The 15-minute intervals of the calendar. A slot counts them since 1970 in UTC.
-- depends_on: {{ ref('stg_days') }}
with quarters as ({{ numbers(1, 4, 'settlement_interval') }})

select
    hours.operating_day,
    hours.hour_id,
    quarters.settlement_interval,
    hours.hour_id * 4 + quarters.settlement_interval - 1 as slot
from {{ ref('hours') }} as hours
cross join quarters
