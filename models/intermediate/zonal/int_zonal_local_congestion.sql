-- Protocols 6.7.1.2(9) and (10): a resource that is instructed for local congestion is paid by the premium that it bid.
with instructions as (
    select
        operating_day, hour_id, settlement_interval, qse, resource, zone,
        congestion_up_mwh as up_mwh, congestion_down_mwh as down_mwh
    from {{ ref('int_zonal_unit_energy') }}
    where coalesce(congestion_up_mwh, congestion_down_mwh) is not null
)

select
    operating_day, hour_id, settlement_interval, qse, resource, zone, up_mwh, down_mwh, down_premium, mcpe,
    {{ round_to_cents('-up_premium * up_mwh') }} as plcup,
    {{ round_to_cents('-(mcpe - down_premium) * down_mwh') }} as plcdn
from instructions
left join {{ ref('int_zonal_resource_bids') }} using (operating_day, hour_id, qse, resource)
left join {{ ref('int_zonal_energy_prices') }} using (operating_day, hour_id, settlement_interval, zone)
