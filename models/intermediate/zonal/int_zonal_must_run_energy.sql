-- Protocols 6.8.3.3 and 6.8.3.7: a must-run unit is paid its cost for scheduled energy, and returns a part of
-- what it earns beyond the schedule.
{% set time = 'operating_day, hour_id, settlement_interval' %}

with inputs as (
    select {{ time }}, qse, resource, zone, {{ loaded('RS') }} as scheduled_mwh, {{ loaded('MR') }} as output_mwh
    from {{ ref('int_values') }}
    where symbol in ('RS', 'MR') and resource is not null
    group by {{ time }}, qse, resource, zone
),

energy as (
    select
        {{ time }},
        qse,
        resource,
        inputs.zone,
        contracts.heat_rate,
        contracts.gas_price,
        contracts.variable_cost,
        case when inputs.scheduled_mwh is not null then least(inputs.scheduled_mwh, coalesce(inputs.output_mwh, 0)) end
            as contract_mwh,
        case
            when contracts.contracted_mw is not null
                then {{ quantity('greatest(0, coalesce(inputs.output_mwh, 0) - coalesce(inputs.scheduled_mwh, 0))') }}
        end as excess_mwh
    from inputs
    left join {{ ref('int_zonal_contracts') }} as contracts using (operating_day, qse, resource)
    where inputs.scheduled_mwh is not null or contracts.contracted_mw is not null
)

select
    {{ time }},
    qse,
    resource,
    zone,
    {{ limited_cents(
        '-contract_mwh * (heat_rate * gas_price + variable_cost)',
        when='contract_mwh + heat_rate + gas_price + variable_cost is not null'
    ) }} as amount,  -- ERMR
    {{ cents('excess_mwh * mcpe * ' ~ constant('excess_energy_part')) }} as rebate_amount,  -- ERRMR
    coalesce(
        {{ lacking('contract_mwh', {'RMRMULT': 'heat_rate', 'GASPR': 'gas_price', 'VARCOST': 'variable_cost'}) }},
        {{ lacking('excess_mwh', {'MCPE': 'mcpe'}) }}
    ) as lacks
from energy
left join {{ ref('int_zonal_energy_prices') }} using ({{ time }}, zone)
