select
    {{ time_columns('hours', settlement_interval=false) }},
    hours.hour_of_day,
    hours.hour_id as hour_key
from {{ ref('hours') }} as hours
