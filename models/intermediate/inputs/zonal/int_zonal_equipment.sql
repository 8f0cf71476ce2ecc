-- Time in service and, on a row without an hour, the ages of black start tests.
select
    operating_day, hour_id, qse, resource,
    {{ loaded('AVRMIN') }} as regulated_minutes,
    {{ loaded('VSSMIN') }} as service_minutes,
    {{ loaded('BSAGES') }} as start_age,
    {{ loaded('BSAGEL') }} as line_age,
    {{ loaded('BSAGEC') }} as carrying_age
from {{ ref('int_values') }}
where symbol in ('AVRMIN', 'VSSMIN', 'BSAGES', 'BSAGEL', 'BSAGEC')
group by operating_day, hour_id, qse, resource
