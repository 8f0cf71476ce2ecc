-- What units had available on the days around. Their capacities stand on a row without an hour.
select
    operating_day, hour_id, resource,
    min(case when determinant = 'RMRCAP' then value end) as contracted_mw,
    min(case when determinant = 'TESTCAP' then value end) as tested_mw,
    min(case when determinant = 'AVAILPLANCAP' then value end) as planned_mw,
    min(case when determinant = 'MISCONDLOWCAP' then value end) as misconduct_mw,
    max(case when determinant = 'AVAILSYNC' then value end) as condenser_available,
    max(case when determinant = 'AVAILBLK' then value end) as black_start_available
from {{ ref('stg_zonal_other_days') }}
where determinant in ('RMRCAP', 'TESTCAP', 'AVAILPLANCAP', 'MISCONDLOWCAP', 'AVAILSYNC', 'AVAILBLK')
group by operating_day, hour_id, resource
