-- The instructions and meters of balancing-up load.
select
    operating_day, hour_id, settlement_interval, qse,
    {{ loaded('DQ') }} as instructed_mw,
    {{ loaded('BMR') }} as metered_mwh,
    {{ loaded('DIBUL') }} as limit_mw
from {{ ref('int_values') }}
where symbol in ('DQ', 'BMR', 'DIBUL')
group by operating_day, hour_id, settlement_interval, qse
