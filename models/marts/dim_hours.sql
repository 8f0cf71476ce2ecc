select
    {{ time_columns('hours', settlement_interval=false) }},
    hours.hour_of_day
from {{ ref('hours') }} as hours
