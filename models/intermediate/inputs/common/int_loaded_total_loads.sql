-- ERCOT's load of all QSEs, for one QSE's view: of an interval or, on a row without one, of the hour.
select operating_day, hour_id, settlement_interval, {{ as_factor('value') }} as total_load_mwh
from {{ ref('int_values') }}
where symbol in ('HLOADTOT', 'LOADTOT')
