{% set keys = 'attempt_id, operating_day, hour_id, qse, service' %}

with real_time as (
    select {{ keys }}, {{ as_money('sum(amount)') }} as real_time_cost from {{ ref('run_listed_charges') }}
    where symbol = 'LARTxxAMT'
    group by {{ keys }}
),

-- A service may have real-time amounts in an hour in which none of it was bought day-ahead.
allocations as (
    select {{ keys }}, load_ratio_share, obligation_mw, quantity_mw, price, real_time_cost, true as is_shared_out
    from {{ ref('run_allocations') }}
    left join real_time using ({{ keys }})
    union all
    select
        {{ keys }}, null as load_ratio_share, null as obligation_mw, null as quantity_mw, null as price, real_time_cost,
        false as is_shared_out
    from real_time
    left join (select {{ keys }}, true as is_shared_out from {{ ref('run_allocations') }}) as hourly using ({{ keys }})
    where hourly.is_shared_out is null and real_time_cost <> 0
)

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
    allocations.hour_id as hour_key,
    {{ as_money('coalesce(real_time_cost, 0)') }} as real_time_cost,
    try_cast(
        case when is_shared_out then {{ cost_of('price', 'quantity_mw') }} else 0 end
        + coalesce(real_time_cost, 0) as decimal(22, 6)
    ) as total_cost
from allocations
{{ in_latest_runs('allocations') }}
inner join {{ ref('hours') }} as hours on allocations.hour_id = hours.hour_id
