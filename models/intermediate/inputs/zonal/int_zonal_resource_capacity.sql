-- The capacity that each resource was awarded as a zone's replacement reserve, or instructed out of merit.
select
    operating_day, hour_id, qse, resource, zone,
    {{ loaded('ZCRP') }} as awarded_mw,
    {{ loaded('COOMRP') }} as instructed_mw
from {{ ref('int_values') }}
where symbol in ('ZCRP', 'COOMRP')
group by operating_day, hour_id, qse, resource, zone
