-- Protocols 6.10.5.6: a QSE's hour is judged on one service, the first that it has of regulation, Responsive Reserve
-- and Non-Spin, else on balancing energy. Protocols 6.10.6: a minute that is excused or out of merit is judged on none.
{% set time = 'operating_day, hour_id, settlement_interval' %}

with responsibilities as (
    select
        operating_day, hour_id, qse,
        case
            when bool_or(service in ('RU', 'RD')) then 'RG'
            when bool_or(service = 'RR') then 'RR'
            when bool_or(service = 'NS') then 'NS'
        end as judged_on
    from {{ ref('int_zonal_responsibilities') }}
    where xxresp > 0
    group by operating_day, hour_id, qse
),

out_of_merit as (
    select distinct {{ time }}, qse, true as is_out_of_merit from {{ ref('int_zonal_unit_energy') }}
    where oom_up_mwh > 0 or oom_down_mwh > 0
)

select
    {{ time }}, minute_id, qse, sce_area, output_area, schedule_area, responsive_area, non_spin_area,
    case when not is_excused and is_out_of_merit is null then coalesce(judged_on, 'BE') end as judged_on
from {{ ref('int_zonal_control_errors') }}
left join responsibilities using (operating_day, hour_id, qse)
left join out_of_merit using ({{ time }}, qse)
