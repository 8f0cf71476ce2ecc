-- The capacity that each QSE sold to ERCOT, arranged itself or failed to provide, and any obligation or
-- responsibility that was loaded. The limit on SCE stands on a row without a service.
select
    operating_day, hour_id, service, qse,
    {{ loaded('CDxx', places=12) }} as day_ahead_mw,
    {{ loaded('CAxx') }} as adjustment_mw,
    {{ loaded('CESxx') }} as emergency_mw,
    {{ loaded('SAxx') }} as self_arranged_mw,
    {{ loaded('SAAPxx') }} as later_arranged_mw,
    {{ loaded('DEFxx') }} as defaulted_mw,
    {{ loaded('NDxx') }} as undelivered_mw,
    {{ loaded('COBxx') }} as obligation_mw,
    {{ loaded('xxRESP', places=12) }} as responsibility_mw,
    {{ loaded('SCELIM') }} as sce_limit_mw
from {{ ref('int_values') }}
where symbol in ('CDxx', 'CAxx', 'CESxx', 'SAxx', 'SAAPxx', 'DEFxx', 'NDxx', 'COBxx', 'xxRESP', 'SCELIM')
group by operating_day, hour_id, service, qse
