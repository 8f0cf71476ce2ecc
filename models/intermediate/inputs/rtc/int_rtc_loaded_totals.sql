-- ERCOT's real-time totals, for one QSE's view. That of derates has no service.
select
    operating_day, hour_id, settlement_interval, service,
    {{ loaded('RTxxIMBAMTTOT') }} as imbalance_amount,
    {{ loaded('RTxxOAMTTOT') }} as as_only_amount,
    {{ loaded('RTxxTOAMTTOT') }} as overage_amount,
    {{ loaded('RTDASAMTTOT') }} as derate_amount
from {{ ref('int_values') }}
where symbol in ('RTxxIMBAMTTOT', 'RTxxOAMTTOT', 'RTxxTOAMTTOT', 'RTDASAMTTOT')
group by operating_day, hour_id, settlement_interval, service
