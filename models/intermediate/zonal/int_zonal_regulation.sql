-- Protocols 6.8.1.15.2: the uninstructed factor grows with the regulation that ERCOT had to deploy.
-- Deviations are settled in intervals that have EREG, on days that have any QRS.
with days as (
    select distinct operating_day from {{ ref('int_zonal_qse_energy') }}
    where scheduled_output_mwh is not null
)

select
    operating_day,
    hour_id,
    settlement_interval,
    regulation_mwh < -regulation_low_mwh as is_regulating_down,
    regulation_mwh > regulation_low_mwh as is_regulating_up,
    {{ divide(
        'least(greatest(abs(regulation_mwh), regulation_low_mwh), regulation_high_mwh) - regulation_low_mwh',
        'regulation_high_mwh - regulation_low_mwh'
    ) }} as uf
from {{ ref('int_zonal_regulation_energy') }}
inner join days using (operating_day)
cross join {{ ref('int_zonal_constants') }}
