-- The hours and intervals that have shares, with what their shares add up to.
select
    operating_day,
    hour_id,
    settlement_interval,
    symbol,
    is_loaded,
    total_load_mwh,
    {{ as_factor('sum(load_mwh)') }} as summed_load_mwh,
    sum(share) as share_sum,
    count(*) as qse_count
from {{ ref('int_shares') }}
group by operating_day, hour_id, settlement_interval, symbol, is_loaded, total_load_mwh
