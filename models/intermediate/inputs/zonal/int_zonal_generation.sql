-- Each QSE's output and what was asked of it. What is ERCOT-wide stands on a row without a zone.
select
    operating_day, hour_id, settlement_interval, qse, zone,
    {{ loaded('MR') }} as output_mwh,
    {{ loaded('QRS') }} as scheduled_mwh,
    {{ loaded('INS INSEW') }} as instructed_mwh,
    {{ loaded('DSBUL') }} as balancing_load_mwh,
    {{ loaded_factor('RENMR') }} as renewable_output_mwh,
    {{ loaded_factor('RENRS') }} as renewable_scheduled_mwh
from {{ ref('int_values') }}
where symbol in ('MR', 'QRS', 'INS', 'INSEW', 'DSBUL', 'RENMR', 'RENRS')
group by operating_day, hour_id, settlement_interval, qse, zone
