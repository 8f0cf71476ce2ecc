-- Responsibilities that were loaded and, on a row without a service, the limit on SCE.
select
    operating_day, hour_id, service, qse,
    {{ loaded('xxRESP', places=12) }} as responsibility_mw,
    {{ loaded('SCELIM') }} as limit_mw
from {{ ref('int_values') }}
where symbol in ('xxRESP', 'SCELIM')
group by operating_day, hour_id, service, qse
