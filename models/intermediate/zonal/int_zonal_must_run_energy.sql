-- Protocols 6.8.3.3 and 6.8.3.7: a must-run unit is paid its cost for scheduled energy, and returns a part of
-- what it earns beyond the schedule.
{% set time = 'operating_day, hour_id, settlement_interval' %}

with energy as (
    select
        {{ time }}, qse, resource, zone, heat_rate, gas_price, variable_cost,
        case when scheduled_mwh is not null then least(scheduled_mwh, coalesce(output_mwh, 0)) end as contract_mwh,
        case
            when contracted_mw is not null
                then {{ as_quantity('greatest(0, coalesce(output_mwh, 0) - coalesce(scheduled_mwh, 0))') }}
        end as excess_mwh
    from {{ ref('int_zonal_unit_energy') }}
    left join {{ ref('int_zonal_contracts') }} using (operating_day, qse, resource)
    where scheduled_mwh is not null or (contracted_mw is not null and output_mwh is not null)
)

select
    energy.*,
    {{ round_to_cents(
        '-contract_mwh * (heat_rate * gas_price + variable_cost)', needs='contract_mwh heat_rate gas_price variable_cost'
    ) }} as ermr,
    {{ round_to_cents('excess_mwh * mcpe * constants.excess_energy_part') }} as errmr
from energy
left join {{ ref('int_zonal_energy_prices') }} using ({{ time }}, zone)
cross join {{ ref('int_zonal_constants') }} as constants
