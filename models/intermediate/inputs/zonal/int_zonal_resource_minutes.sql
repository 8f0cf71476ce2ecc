-- Each resource's use or output and its limits in each minute, as areas.
select
    operating_day, minute_id, qse, resource,
    {{ loaded('LRMW') }} as use_area,
    {{ loaded('LRUOL') }} as upper_use_area,
    {{ loaded('LRLOL') }} as lower_use_area,
    {{ loaded('RESMW') }} as output_area,
    {{ loaded('LIMLO') }} as lower_area,
    {{ loaded('LIMHI') }} as upper_area,
    {{ loaded('LIMITED') }} as limited_ms
from {{ ref('int_zonal_minute_areas') }}
where symbol in ('LRMW', 'LRUOL', 'LRLOL', 'RESMW', 'LIMLO', 'LIMHI', 'LIMITED')
group by operating_day, minute_id, qse, resource
