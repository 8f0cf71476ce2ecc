select distinct
    {{ warning(
        'availability_gap', 'The availability of {resource} has a gap, so {symbol} is taken as 1.', 'qse', '{symbol}'
    ) }}
from {{ ref('int_zonal_availability') }}
where has_gap and not is_loaded
