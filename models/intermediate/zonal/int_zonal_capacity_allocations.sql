-- Protocols 6.9.1: the cost of a service, shared by the obligations that are not self-arranged.
-- A weight is a quantity times share_whole: it keeps a share's fraction exact until an amount is rounded.
with inputs as (
    select * from {{ ref('int_values') }}
    where symbol in ('xxPLAN', 'COBxx', 'SAxx')
),

-- COBxx is loaded where the hour has any, else xxPLAN times the QSE's share.
obligations as (
    select
        operating_day,
        hour_id,
        service,
        qse,
        {{ fine('null') }} as share,
        {{ wide(1) }} as share_whole,
        {{ wide(1) }} * value as obligation_weight
    from inputs
    where symbol = 'COBxx'
    union all
    select
        operating_day,
        hour_id,
        plans.service,
        shares.qse,
        shares.share,
        shares.share_whole,
        {{ wide('plans.value') }} * shares.share_part as obligation_weight
    from inputs as plans
    inner join {{ ref('int_zonal_obligation_shares') }} as shares using (operating_day, hour_id)
    where
        plans.symbol = 'xxPLAN' and shares.symbol <> 'ASERS'
        and not exists (
            select 1 from inputs as loaded
            where loaded.symbol = 'COBxx' and loaded.hour_id = plans.hour_id and loaded.service = plans.service
        )
),

wholes as (
    select hour_id, service, max(share_whole) as share_whole, count(share) = 0 as is_loaded
    from obligations
    group by hour_id, service
),

arranged as (
    select operating_day, hour_id, service, qse, value as self_arranged_mw from inputs
    where symbol = 'SAxx'
),

costs as (
    select hour_id, service, {{ cents('-sum(coalesce(amount, 0) + coalesce(emergency_amount, 0))') }} as cost
    from {{ ref('int_zonal_capacity') }}
    group by hour_id, service
),

weighed as (
    select
        operating_day,
        hour_id,
        service,
        qse,
        wholes.is_loaded,
        wholes.share_whole,
        obligations.share,
        coalesce(costs.cost, 0) as cost,
        coalesce(obligations.obligation_weight, 0) as obligation_weight,
        coalesce(obligations.obligation_weight, 0) - wholes.share_whole * coalesce(arranged.self_arranged_mw, 0)
            as quantity_weight
    from obligations
    full join arranged using (operating_day, hour_id, service, qse)
    inner join wholes using (hour_id, service)
    left join costs using (hour_id, service)
),

totalled as (
    select *, sum(quantity_weight) over (partition by hour_id, service) as total_weight
    from weighed
),

priced as (
    select
        *,
        {{ quotient('total_weight', 'share_whole') }} as total_mw,
        {{ is_not_zero_mw('total_weight', 'share_whole') }} as is_divisible
    from totalled
)

select
    operating_day,
    hour_id,
    service,
    qse,
    is_loaded,
    cost,
    is_divisible,
    'COBxx' as obligation_symbol,
    share as load_ratio_share,
    {{ quotient('obligation_weight', 'share_whole') }} as obligation_mw,  -- COBxx
    {{ quotient('quantity_weight', 'share_whole') }} as quantity_mw,  -- NTOxx
    total_mw,
    case when is_divisible then {{ quotient('cost', 'total_mw') }} else 0 end as price,  -- xxP
    case when is_divisible then {{ prorate('cost', 'quantity_weight', 'total_weight') }} else 0 end as amount  -- LAxx
from priced
