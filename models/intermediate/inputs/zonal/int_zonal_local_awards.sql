-- Replacement reserve for local congestion. The congestion charge stands on a row without a resource.
select
    operating_day, hour_id, qse, resource,
    {{ loaded('LCRP') }} as awarded_mw,
    {{ loaded_factor('PABCRP') }} as bid,
    {{ loaded('CSCRP') }} as congestion_amount
from {{ ref('int_values') }}
where symbol in ('LCRP', 'PABCRP', 'CSCRP')
group by operating_day, hour_id, qse, resource
