-- The replacement reserve awarded in a zone, over a QSE's resources.
select
    operating_day, hour_id, qse, zone,
    {{ loaded('ZCRP') }} as awarded_mw
from {{ ref('int_values') }}
where symbol = 'ZCRP'
group by operating_day, hour_id, qse, zone
