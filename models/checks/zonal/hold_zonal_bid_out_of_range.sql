select distinct
    {{ hold(
        'out_of_range', 'A bid for xx is negative or beyond 100000. Load the right one, or unload it.', 'service qse'
    ) }}
from {{ ref('stg_zonal_bids') }}
where is_out_of_range
