-- Protocols 6.7.3: each QSE's share of the net cost of a service, less what it was charged day-ahead.
with prices as (
    select * from {{ ref('int_nodal_allocation_prices') }}
),

shares as (
    select prices.operating_day, prices.hour_id, prices.service, shares.qse, shares.share_part, shares.share
    from prices
    inner join {{ ref('int_shares') }} as shares on prices.hour_id = shares.hour_id
    where shares.symbol = 'HLRS'
),

day_ahead as (
    select operating_day, hour_id, service, qse, amount, amount is null and quantity_mw <> 0 as is_left_out
    from {{ ref('int_day_ahead_charges') }}
    where family = 'nodal'
),

positions as (
    select operating_day, hour_id, service, qse, traded_obligation_mw, replaced_mw, self_arranged_mw
    from {{ ref('int_nodal_positions') }}
    where traded_obligation_mw <> 0 or replaced_mw <> 0 or self_arranged_mw <> 0
),

parties as (
    select
        operating_day,
        hour_id,
        service,
        qse,
        coalesce(shares.share, 0) as load_ratio_share,
        coalesce(shares.share_part, 0) as share_part,
        coalesce(positions.traded_obligation_mw + positions.replaced_mw, 0) as added_mw,
        coalesce(positions.self_arranged_mw, 0) as self_arranged_mw,
        coalesce(day_ahead.amount, 0) as day_ahead_amount,
        coalesce(day_ahead.is_left_out, false) as lacks_day_ahead
    from shares
    full join day_ahead using (operating_day, hour_id, service, qse)
    full join positions using (operating_day, hour_id, service, qse)
),

-- xxONET or xxO = pool * HLRS + xxCS - xxCP + xxRP, and xxQ = that less what the QSE arranged itself.
weighed as (
    select
        parties.*,
        prices.scope,
        prices.nets_trades,
        prices.share_whole,
        prices.price,
        prices.cost,
        prices.quantity_weight as total_weight,
        prices.pool_mw * parties.share_part + (parties.added_mw - parties.self_arranged_mw) * prices.share_whole
            as quantity_weight
    from parties
    inner join prices on parties.hour_id = prices.hour_id and parties.service = prices.service
    left join {{ ref('int_late_shares') }} as late
        on parties.operating_day = late.operating_day and parties.qse = late.qse and late.symbol = 'HLRS'
    where late.qse is null
),

quantities as (
    select *, {{ quotient('quantity_weight', 'share_whole') }} as quantity_mw
    from weighed
)

select
    operating_day,
    hour_id,
    service,
    qse,
    case when nets_trades then 'xxONET' else 'xxO' end as obligation_symbol,
    load_ratio_share,  -- HLRS
    {{ fine('quantity_mw + self_arranged_mw') }} as obligation_mw,
    quantity_mw,  -- xxQ
    price,  -- xxPR; xxCOST is price * quantity_mw
    case
        when scope = 'market' or not lacks_day_ahead
            then {{ cost_of_quantity('quantity_weight', 'total_weight', less='day_ahead_amount') }}
    end as amount  -- RTxxAMT = xxCOST - DAxxAMT
from quantities
