-- The hours and intervals that have shares, with what their shares add up to.
select
    operating_day,
    hour_id,
    settlement_interval,
    symbol,
    is_loaded,
    share_whole,
    {{ wide('sum(share_part)') }} as share_parts,
    sum(share) as share_sum,
    count(*) as qse_count
from {{ ref('int_shares') }}
group by operating_day, hour_id, settlement_interval, symbol, is_loaded, share_whole
