-- Protocols 6.7.3: xxPR = xxCOSTTOT / xxQTOT, for each hour and service whose cost can be allocated.
-- A weight is a quantity times share_whole: it keeps a share's fraction exact until an amount is rounded.
with totals as (
    select * from {{ ref('int_nodal_totals') }}
),

shares as (
    select * from {{ ref('int_share_totals') }}
    where symbol = 'HLRS'
),

weighed as (
    select
        totals.*,
        shares.share_whole,
        -- The sum over QSEs of xxQ, as int_nodal_allocations has it.
        totals.pool_mw * shares.share_parts
        + (totals.traded_obligation_mw + totals.replaced_mw - totals.self_arranged_mw) * shares.share_whole
            as quantity_weight
    from totals
    inner join shares on totals.hour_id = shares.hour_id
    where totals.scope = 'market'
    union all
    select
        *,
        {{ wide(loaded_share_whole()) }} as share_whole,
        case when loaded_price is null then loaded_quantity_mw * {{ loaded_share_whole() }} end as quantity_weight
    from totals
    where scope = 'qse' and has_pool and coalesce(loaded_price, cost + loaded_quantity_mw) is not null
),

divisible as (
    select
        *,
        {{ quotient('quantity_weight', 'share_whole') }} as quantity_mw,
        {{ is_not_zero_mw('quantity_weight', 'share_whole') }} as is_divisible
    from weighed
)

select
    operating_day,
    hour_id,
    service,
    scope,
    nets_trades,
    pool_mw,
    share_whole,
    cost,  -- xxCOSTTOT
    quantity_mw,  -- xxQTOT
    case when is_divisible then quantity_weight end as quantity_weight,
    loaded_price is not null as is_loaded,
    case when is_divisible then {{ quotient('cost', 'quantity_mw') }} else coalesce(loaded_price, 0) end
        as price  -- xxPR
from divisible
