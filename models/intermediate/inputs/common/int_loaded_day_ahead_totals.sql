-- ERCOT's day-ahead totals, for one QSE's view.
select
    operating_day, hour_id, service,
    {{ loaded('DAxxPR', places=12) }} as price,
    {{ loaded('DAPCxxQTOT') }} as procured_mw
from {{ ref('int_values') }}
where symbol in ('DAxxPR', 'DAPCxxQTOT')
group by operating_day, hour_id, service
