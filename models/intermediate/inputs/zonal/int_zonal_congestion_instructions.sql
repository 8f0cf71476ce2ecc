-- The energy instructed for local congestion.
select
    operating_day, hour_id, settlement_interval, qse, resource, zone,
    {{ loaded('ILCUP') }} as up_mwh,
    {{ loaded('ILCDN') }} as down_mwh
from {{ ref('int_values') }}
where symbol in ('ILCUP', 'ILCDN')
group by operating_day, hour_id, settlement_interval, qse, resource, zone
