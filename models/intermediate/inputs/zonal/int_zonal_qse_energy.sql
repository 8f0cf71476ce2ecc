-- Each QSE's output and load, with their schedules and instructions. What is ERCOT-wide stands on a row without a
-- zone.
select
    operating_day, hour_id, settlement_interval, qse, zone,
    {{ loaded('MR') }} as output_mwh,
    {{ loaded('QRS') }} as scheduled_output_mwh,
    {{ loaded('INS INSEW') }} as instructed_mwh,
    {{ loaded('DSBUL') }} as balancing_load_mwh,
    {{ loaded_factor('RENMR') }} as renewable_output_mwh,
    {{ loaded_factor('RENRS') }} as renewable_scheduled_mwh,
    {{ loaded('AML') }} as load_mwh,
    {{ loaded('SL') }} as scheduled_load_mwh,
    {{ loaded('CL') }} as covered_mw,
    {{ loaded('MMS') }} as mismatched_mw
from {{ ref('int_values') }}
where symbol in ('MR', 'QRS', 'INS', 'INSEW', 'DSBUL', 'RENMR', 'RENRS', 'AML', 'SL', 'CL', 'MMS')
group by operating_day, hour_id, settlement_interval, qse, zone
