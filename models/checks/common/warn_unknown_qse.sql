select
    {{ warning(
        'unknown_qse',
        'Resources with no known QSE are settled under UNKNOWN. Load a resources file, or a SCED report of the day.',
        'qse'
    ) }}
from {{ ref('int_inventory') }}
where qse = 'UNKNOWN' and is_not_zero
group by operating_day, qse
