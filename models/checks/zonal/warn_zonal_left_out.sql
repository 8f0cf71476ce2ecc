select
    {{ warning(
        'small_bid', 'A bid of {mw:n} MW for xx is under {least_bid_mw:n} MW, and is left out.', 'hour service qse'
    ) }}
from {{ ref('int_zonal_bids') }}
cross join {{ ref('int_zonal_constants') }}
where mw > 0 and mw < least_bid_mw
union all
select
    {{ warning(
        'further_misconduct', '{resource} has UMF again, but the fee is due once a day.', 'hour interval qse', 'UMF'
    ) }}
from {{ ref('int_zonal_fees') }}
where is_further_misconduct
