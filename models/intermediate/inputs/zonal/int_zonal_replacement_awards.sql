-- The replacement reserve awarded to each resource in a zone.
select
    operating_day, hour_id, qse, resource, zone,
    {{ loaded('ZCRP') }} as awarded_mw
from {{ ref('int_values') }}
where symbol in ('ZCRP')
group by operating_day, hour_id, qse, resource, zone
