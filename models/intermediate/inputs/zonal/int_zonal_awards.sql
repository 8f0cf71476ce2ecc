-- The capacity that ERCOT bought from each QSE.
select
    operating_day, hour_id, service, qse,
    {{ loaded('CDxx', places=12) }} as day_ahead_mw,
    {{ loaded('CAxx') }} as adjustment_mw,
    {{ loaded('CESxx') }} as emergency_mw
from {{ ref('int_values') }}
where symbol in ('CDxx', 'CAxx', 'CESxx')
group by operating_day, hour_id, service, qse
