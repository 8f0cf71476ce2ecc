-- Protects against revenue that is nobody's, or counts twice: what the owners' assets earn, and the QSE's own
-- remainder, add up to the QSE's charges.
with by_owner as (
    select
        revenues.operating_day, revenues.qse, revenues.owner, assets.asset,
        sum(revenues.day_ahead_amount + revenues.real_time_amount) as amount
    from ({{ audited('fct_resource_revenue') }}) as revenues
    left join {{ ref('dim_assets') }} as assets on revenues.asset = assets.asset
    where assets.asset is not null or revenues.resource is null
    group by revenues.operating_day, revenues.qse, revenues.owner, assets.asset
),

sides as (
    select operating_day, qse, amount from by_owner
    union all
    select operating_day, qse, -amount as amount from ({{ audited_charges() }}) as charges
    where symbol in {{ resource_charges() }}
)

select operating_day, qse, sum(amount) as difference
from sides
group by operating_day, qse
having sum(amount) <> 0
