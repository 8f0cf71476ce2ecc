-- Protocols 6.9.5.2: load that differs from its schedule, at the zone's price, on days that have any such schedule.
with imbalances as (
    select
        *,
        {{ as_quantity('coalesce(load_mwh, 0) - coalesce(scheduled_load_mwh, 0)') }} as imbalance_mwh,
        count(scheduled_load_mwh) over (partition by operating_day) > 0 as is_settled
    from {{ ref('int_zonal_qse_energy') }}
    where coalesce(scheduled_load_mwh, load_mwh) is not null
)

select
    operating_day, hour_id, settlement_interval, qse, zone, imbalance_mwh,
    {{ round_to_cents('imbalance_mwh * mcpe') }} as li
from imbalances
left join {{ ref('int_zonal_energy_prices') }} using (operating_day, hour_id, settlement_interval, zone)
where is_settled
