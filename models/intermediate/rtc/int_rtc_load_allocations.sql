-- Protocols 6.7: the real-time amounts of an interval, returned to load by its share of the interval.
select
    operating_day,
    hour_id,
    settlement_interval,
    totals.service,
    shares.qse,
    {{ prorate('-totals.amount', 'shares.share_part', 'shares.share_whole') }}
        as amount  -- LARTxxAMT, or LARTDASAMT where there is no service
from {{ ref('int_rtc_totals') }} as totals
inner join {{ ref('int_shares') }} as shares using (operating_day, hour_id, settlement_interval)
