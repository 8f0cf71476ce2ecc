-- Factors of availability that were loaded.
select
    operating_day, hour_id, qse, resource,
    {{ loaded('RMREAF', places=12) }} as must_run_factor,
    {{ loaded('SCEAF', places=12) }} as condenser_factor,
    {{ loaded('BSEAF', places=12) }} as black_start_factor
from {{ ref('int_values') }}
where symbol in ('RMREAF', 'SCEAF', 'BSEAF')
group by operating_day, hour_id, qse, resource
