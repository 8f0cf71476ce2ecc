select
    {{ time_columns('computed') }},
    runs.run_number,
    computed.determinant,
    computed.service,
    computed.qse,
    computed.resource,
    computed.zone,
    computed.market,
    computed.value,
    computed.hour_id as hour_key
from {{ ref('computed_values') }} as computed
{{ in_latest_runs('computed') }}
left join {{ ref('hours') }} as hours on computed.hour_id = hours.hour_id
