select
    {{ time_columns('allocations', settlement_interval=false) }},
    runs.run_number,
    allocations.qse,
    allocations.service,
    allocations.load_ratio_share,
    allocations.obligation_mw,
    allocations.quantity_mw,
    allocations.price,
    {{ cost_of('price', 'quantity_mw') }} as cost,
    allocations.hour_id as hour_key
from {{ ref('run_allocations') }} as allocations
{{ in_latest_runs('allocations') }}
inner join {{ ref('hours') }} as hours on allocations.hour_id = hours.hour_id
