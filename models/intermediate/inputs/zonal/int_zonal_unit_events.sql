-- What units did that is paid or charged. Running stands on a row without an interval.
select
    operating_day, hour_id, settlement_interval, qse, resource,
    {{ loaded('STARTS') }} as starts,
    {{ loaded('UMF') }} as misconducts,
    {{ loaded('RUNNING') }} as running_hours,
    {{ loaded('SCSTARTS') }} as condenser_starts,
    {{ loaded('MVARINS') }} as reactive_mvarh,
    {{ loaded('OOMEVC') }} as oom_energy_cost
from {{ ref('int_values') }}
where symbol in ('STARTS', 'UMF', 'RUNNING', 'SCSTARTS', 'MVARINS', 'OOMEVC')
group by operating_day, hour_id, settlement_interval, qse, resource
