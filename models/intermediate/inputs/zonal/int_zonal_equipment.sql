-- Each unit's time in service, and any factor of availability that was loaded. The ages of black start tests stand on
-- a row without an hour.
select
    operating_day, hour_id, qse, resource,
    {{ loaded('AVRMIN') }} as regulated_minutes,
    {{ loaded('VSSMIN') }} as service_minutes,
    {{ loaded('RMREAF', places=12) }} as must_run_factor,
    {{ loaded('SCEAF', places=12) }} as condenser_factor,
    {{ loaded('BSEAF', places=12) }} as black_start_factor,
    {{ loaded('BSAGES') }} as start_age,
    {{ loaded('BSAGEL') }} as line_age,
    {{ loaded('BSAGEC') }} as carrying_age
from {{ ref('int_values') }}
where symbol in ('AVRMIN', 'VSSMIN', 'RMREAF', 'SCEAF', 'BSEAF', 'BSAGES', 'BSAGEL', 'BSAGEC')
group by operating_day, hour_id, qse, resource
