-- The instructions, meters and signals of balancing-up load.
select
    operating_day, hour_id, settlement_interval, qse,
    {{ loaded('DQ') }} as instructed_mw,
    {{ loaded('BMR') }} as metered_mwh,
    {{ loaded('DIBUL') }} as limit_mw,
    {{ loaded('BULSIG') }} as signal_mwh
from {{ ref('int_values') }}
where symbol in ('DQ', 'BMR', 'DIBUL', 'BULSIG')
group by operating_day, hour_id, settlement_interval, qse
