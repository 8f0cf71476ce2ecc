-- Protocols 6.7.3 of 2026: the real-time amounts of an interval, returned to load by its share of the interval. Derates
-- have no service, and their allocation is LARTDASAMT.
with totals as (
    select
        *,
        {{ round_to_cents('rtxximbamttot + rtxxoamttot + rtxxtoamttot + rtdasamttot') }} as amount
    from {{ ref('int_rtc_totals') }}
)

select
    operating_day,
    hour_id,
    settlement_interval,
    totals.service,
    shares.qse,
    {{ prorate('-totals.amount', 'shares.load_mwh', 'shares.total_load_mwh') }} as lartxxamt
from totals
inner join {{ ref('int_interval_load_ratio_shares') }} as shares using (operating_day, hour_id, settlement_interval)
