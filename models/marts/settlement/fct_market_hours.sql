select
    {{ time_columns('market', settlement_interval=false) }},
    runs.run_number,
    runs.scope,
    market.service,
    market.day_ahead_price,
    market.real_time_price,
    market.capacity_cost,
    market.failure_charges,
    market.real_time_cost,
    {{ as_money('market.capacity_cost - market.failure_charges + market.real_time_cost') }} as net_cost,
    market.hour_id as hour_key
from {{ ref('run_market_hours') }} as market
{{ in_latest_runs('market') }}
inner join {{ ref('hours') }} as hours on market.hour_id = hours.hour_id
