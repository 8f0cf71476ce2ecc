-- Protocols 6.7: the day-ahead cost shared again by actual load, less what each QSE was charged day-ahead.
-- A weight is a quantity times share_whole: it keeps a share's fraction exact until an amount is rounded.
with totals as (
    select * from {{ ref('int_rtc_reallocation_totals') }}
    where procured_mw is not null and share_whole is not null
),

shares as (
    select totals.operating_day, totals.hour_id, totals.service, shares.qse, shares.share_part, shares.share
    from totals
    inner join {{ ref('int_shares') }} as shares on totals.hour_id = shares.hour_id
    where shares.symbol = 'HLRS'
),

day_ahead as (
    select operating_day, hour_id, service, qse, self_arranged_mw, amount
    from {{ ref('int_day_ahead_charges') }}
    where family = 'rtc'
),

parties as (
    select
        operating_day,
        hour_id,
        service,
        qse,
        coalesce(shares.share, 0) as load_ratio_share,
        coalesce(shares.share_part, 0) as share_part,
        coalesce(day_ahead.self_arranged_mw, 0) as self_arranged_mw,
        coalesce(day_ahead.amount, 0) as day_ahead_amount
    from shares
    full join day_ahead using (operating_day, hour_id, service, qse)
),

-- DAxxNOBL = DAPCxxQTOT * HLRS, and the quantity is that less DASAxxQ.
weighed as (
    select
        parties.*,
        totals.share_whole,
        totals.price,
        totals.cost,
        totals.quantity_mw * totals.share_whole as total_weight,
        totals.procured_mw * parties.share_part - parties.self_arranged_mw * totals.share_whole as quantity_weight
    from parties
    inner join totals on parties.hour_id = totals.hour_id and parties.service = totals.service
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
    'DAxxNOBL' as obligation_symbol,
    load_ratio_share,  -- HLRS
    {{ fine('quantity_mw + self_arranged_mw') }} as obligation_mw,
    quantity_mw,
    price,  -- DAxxPR
    {{ cost_of_quantity('quantity_weight', 'total_weight', less='day_ahead_amount') }} as amount  -- DARTPCxxAMT
from quantities
