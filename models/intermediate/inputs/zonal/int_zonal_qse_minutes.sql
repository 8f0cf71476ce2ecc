-- Each QSE's output, schedules and instructions in each minute, as areas.
select
    operating_day, minute_id, qse,
    {{ loaded('SCE') }} as sce_area,
    {{ loaded('ACTGEN') }} as generation_area,
    {{ loaded('BASEPS') }} as base_area,
    {{ loaded('DYNPS') }} as dynamic_area,
    {{ loaded('GOVRESP') }} as governor_area,
    {{ loaded('BULPS') }} as balancing_load_area,
    {{ loaded('INSTRG') }} as regulation_area,
    {{ loaded('INSTRR') }} as responsive_area,
    {{ loaded('INSTNS') }} as non_spin_area,
    {{ loaded('INSTBE') }} as balancing_area,
    {{ loaded('RGEXP') }} as expected_area,
    {{ loaded('EXCUSED') }} as excused_ms
from {{ ref('int_zonal_minute_areas') }}
where
    symbol in (
        'SCE', 'ACTGEN', 'BASEPS', 'DYNPS', 'GOVRESP', 'BULPS', 'INSTRG', 'INSTRR', 'INSTNS', 'INSTBE', 'RGEXP',
        'EXCUSED'
    )
group by operating_day, minute_id, qse
