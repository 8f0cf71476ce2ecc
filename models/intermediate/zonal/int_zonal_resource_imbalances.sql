-- Protocols 6.8.1.13: output that differs from its schedule, at the zone's price, on days that have any such schedule.
with imbalances as (
    select
        *,
        {{ as_quantity('coalesce(scheduled_output_mwh, 0) - coalesce(output_mwh, 0)') }} as nte,
        count(scheduled_output_mwh) over (partition by operating_day) > 0 as is_settled
    from {{ ref('int_zonal_qse_energy') }}
    where coalesce(scheduled_output_mwh, output_mwh) is not null
)

select
    operating_day, hour_id, settlement_interval, qse, zone, nte,
    {{ round_to_cents('nte * mcpe') }} as ri
from imbalances
left join {{ ref('int_zonal_energy_prices') }} using (operating_day, hour_id, settlement_interval, zone)
where is_settled
