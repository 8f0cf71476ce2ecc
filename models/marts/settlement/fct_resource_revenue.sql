{% set keys = 'attempt_id, operating_day, hour_id, run_number, qse, service' %}
{% set no_awards = 'null as day_ahead_mw, null as real_time_mw, null as real_time_price, null as buy_back_amount' %}

-- The row without a resource is the QSE's charges less its resources' amounts.
with parts as (
    select * from {{ ref('resource_hours') }}
    union all
    select
        {{ keys }}, cast(null as string) as resource,
        -day_ahead_amount as day_ahead_amount, -real_time_amount as real_time_amount, {{ no_awards }}
    from {{ ref('resource_hours') }}
    union all
    select
        charges.attempt_id, charges.operating_day, charges.hour_id, runs.run_number, charges.qse, charges.service,
        cast(null as string) as resource,
        case when charges.market = 'DAM' then charges.amount else 0 end as day_ahead_amount,
        case when charges.market = 'DAM' then 0 else charges.amount end as real_time_amount,
        {{ no_awards }}
    from {{ ref('charges') }} as charges
    {{ in_latest_runs('charges') }}
    where charges.symbol in {{ resource_charges() }}
),

revenues as (
    select
        {{ keys }},
        resource,
        {{ as_money('sum(day_ahead_amount)') }} as day_ahead_amount,
        {{ as_money('sum(real_time_amount)') }} as real_time_amount,
        cast(sum(day_ahead_mw) as decimal(18, 6)) as day_ahead_mw,
        {{ as_fraction('sum(real_time_mw)') }} as real_time_mw,
        max(real_time_price) as real_time_price,
        {{ as_money('sum(buy_back_amount)') }} as buy_back_amount
    from parts
    group by {{ keys }}, resource
)

select
    {{ time_columns('revenues', settlement_interval=false) }},
    revenues.run_number,
    revenues.qse,
    revenues.resource,
    revenues.service,
    revenues.day_ahead_amount,
    revenues.real_time_amount,
    revenues.hour_id as hour_key,
    revenues.day_ahead_mw,
    prices.day_ahead_price,
    revenues.real_time_mw,
    revenues.real_time_price,
    revenues.buy_back_amount,
    assets.asset,
    assets.owner
from revenues
inner join {{ ref('hours') }} as hours on revenues.hour_id = hours.hour_id
left join {{ ref('run_market_hours') }} as prices
    on
        revenues.attempt_id = prices.attempt_id and revenues.hour_id = prices.hour_id
        and revenues.service = prices.service
left join {{ ref('resource_days') }} as assets
    on revenues.operating_day = assets.operating_day and revenues.resource = assets.resource
where revenues.resource is not null or revenues.day_ahead_amount <> 0 or revenues.real_time_amount <> 0
