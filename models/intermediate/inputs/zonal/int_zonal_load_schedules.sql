-- Each QSE's load and its schedules.
select
    operating_day, hour_id, settlement_interval, qse, zone,
    {{ loaded('AML') }} as load_mwh,
    {{ loaded('SL') }} as scheduled_mwh,
    {{ loaded('CL') }} as covered_mw,
    {{ loaded('MMS') }} as mismatched_mw
from {{ ref('int_values') }}
where symbol in ('AML', 'SL', 'CL', 'MMS')
group by operating_day, hour_id, settlement_interval, qse, zone
