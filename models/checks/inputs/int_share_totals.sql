-- The hours and intervals that have shares, with what their shares add up to.
select
    operating_day,
    hour_id,
    settlement_interval,
    symbol,
    is_loaded,
    scope = 'market' and not is_loaded as is_summed,
    total_load_mwh,
    {{ as_factor('sum(load_mwh)') }} as summed_load_mwh,
    sum(share) as share_sum,
    count(*) as qse_count
from {{ ref('int_shares') }}
inner join {{ ref('stg_days') }} using (operating_day)
group by operating_day, hour_id, settlement_interval, symbol, scope, is_loaded, total_load_mwh
