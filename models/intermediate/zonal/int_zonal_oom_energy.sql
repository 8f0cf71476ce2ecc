-- Protocols 6.8.2.2: energy instructed out of merit. Up, it is paid what its cost exceeds the zone's price by,
-- and no less than what RI left of its verified cost. Down, it is paid the zone's price.
{% set time = 'operating_day, hour_id, settlement_interval' %}

with instructed as (
    select
        {{ time }}, qse, resource, zone, oom_up_mwh, oom_down_mwh, mcpe,
        coalesce(output_mwh, 0) - coalesce(planned_mwh, 0) as above_plan_mwh,
        {{ with_12_places('constants.oom_heat_rate * fuel_price') }} as fuel_cost,
        {{ with_12_places('energy_bid') }} as bid,
        case when oom_energy_cost > 0 then oom_energy_cost end as verified_cost
    from {{ ref('int_zonal_unit_energy') }}
    left join {{ ref('int_zonal_energy_prices') }} using ({{ time }}, zone)
    left join {{ ref('int_zonal_daily_prices') }} using (operating_day)
    left join {{ ref('int_zonal_resource_bids') }} using (operating_day, hour_id, qse, resource)
    left join {{ ref('int_zonal_unit_events') }} using ({{ time }}, qse, resource)
    cross join {{ ref('int_zonal_constants') }} as constants
    where coalesce(oom_up_mwh, oom_down_mwh) is not null
),

delivered as (
    select
        *,
        case
            when oom_up_mwh is not null
                then {{ as_quantity('greatest(0, least(above_plan_mwh, oom_up_mwh))') }}
        end as eoomup,
        case
            when oom_down_mwh is not null
                then {{ as_quantity('greatest(0, least(-above_plan_mwh, oom_down_mwh))') }}
        end as eoomdn,
        -- least() passes over a null, so an absent bid sets no limit.
        {{ with_12_places('greatest(0, least(fuel_cost, bid) - mcpe)') }} as premium
    from instructed
)

select
    {{ time }}, qse, resource, zone, eoomup, eoomdn, mcpe, fuel_cost,
    case
        when eoomup is not null then {{ round_to_cents(
            '-greatest(' ~ with_all_places('eoomup * premium') ~ ', '
            ~ with_all_places('verified_cost - eoomup * coalesce(mcpe, 0)') ~ ')'
        ) }}
    end as peoomup,
    {{ round_to_cents('-eoomdn * greatest(0, mcpe)') }} as peoomdn
from delivered
