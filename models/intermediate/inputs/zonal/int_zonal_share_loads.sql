-- The loads behind each hour's obligations: those of the earlier hour whose share it borrows and, under PRR602,
-- its own.
with hours as (
    select operating_day, hour_id, true as is_earlier, earlier_hour_id as load_hour_id, log_position
    from {{ ref('stg_zonal_same_hours') }}
    union all
    select operating_day, same_hours.hour_id, false as is_earlier, same_hours.hour_id as load_hour_id, days.log_position
    from {{ ref('stg_zonal_same_hours') }} as same_hours
    inner join {{ ref('stg_days') }} as days using (operating_day)
    where days.uses_own_day_share
)

select
    hours.operating_day,
    hours.hour_id,
    hours.is_earlier,
    loads.qse,
    loads.load_mwh,
    loads.export_mwh,
    loads.renewable_mwh,
    {{ as_quantity('loads.loaded_share * ' ~ total_of_loaded_shares()) }} as loaded_share_mwh,
    {{ as_factor(total_of_loaded_shares()) }} as loaded_total_mwh
from {{ ref('stg_zonal_loads') }} as loads
inner join hours on loads.hour_id = hours.load_hour_id and loads.log_position = hours.log_position
