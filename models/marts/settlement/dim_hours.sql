select
    {{ time_columns('hours', settlement_interval=false) }},
    hours.hour_of_day,
    hours.hour_id as hour_key,
    {{ utc_from_seconds(
        'cast(' ~ days_since_1970('hours.operating_day') ~ ' as bigint) * 86400 + (hours.hour_ending - 1) * 3600'
    ) }} as starts_at_local
from {{ ref('hours') }} as hours
