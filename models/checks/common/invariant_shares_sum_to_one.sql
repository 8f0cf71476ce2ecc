-- Computed shares have 12 places, so each may be off by half a unit there.
select
    {{ hold('shares_sum_to_one', '{symbol} sums to {share_sum}, not 1.', 'hour interval', '{symbol}') }}
from {{ ref('int_share_totals') }}
where is_summed and (summed_load_mwh <> total_load_mwh or abs(share_sum - 1) > qse_count * 0.0000000000005)
