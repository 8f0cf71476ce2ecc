-- The frequency bias in each minute, as an area.
select
    operating_day, minute_id,
    {{ loaded('BIAS') }} as bias_area
from {{ ref('int_zonal_minute_areas') }}
where symbol in ('BIAS')
group by operating_day, minute_id
