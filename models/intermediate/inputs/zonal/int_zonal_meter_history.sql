-- The meters of balancing-up load on the days around.
select operating_day, hour_id, settlement_interval, qse, value as metered_mwh
from {{ ref('stg_zonal_other_days') }}
where determinant = 'BMR'
