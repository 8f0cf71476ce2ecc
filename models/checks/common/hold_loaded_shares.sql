select
    {{ hold(
        'loaded_shares_do_not_sum_to_one',
        'The loaded {symbol} sum to {share_sum:n}, not 1. If these are the data of one QSE, use --scope qse.',
        'hour interval', '{symbol}'
    ) }}
from {{ ref('int_share_totals') }}
inner join {{ ref('stg_days') }} using (operating_day)
where scope = 'market' and is_loaded and abs(share_sum - 1) > 0.001
