-- Protocols 6.8.2.2: energy instructed out of merit. Up, it is paid what its cost exceeds the zone's price by,
-- and no less than its verified cost. Down, it is paid the zone's price.
{% set time = 'operating_day, hour_id, settlement_interval' %}

with inputs as (
    select
        {{ time }},
        qse,
        resource,
        zone,
        {{ loaded_or_zero('MR') }} - {{ loaded_or_zero('OL') }} as above_plan_mwh,
        {{ loaded('IOOMUP') }} as instructed_up_mwh,
        {{ loaded('IOOMDN') }} as instructed_down_mwh
    from {{ ref('int_values') }}
    where symbol in ('MR', 'OL', 'IOOMUP', 'IOOMDN')
    group by {{ time }}, qse, resource, zone
    having bool_or(symbol in ('IOOMUP', 'IOOMDN'))
),

fuel as (
    select operating_day, {{ fine(wide('value') ~ ' * ' ~ constant('oom_heat_rate')) }} as fuel_cost
    from {{ ref('int_values') }}
    where symbol = 'FI'
),

bids as (
    select operating_day, hour_id, qse, resource, {{ fine('value') }} as bid from {{ ref('int_values') }}
    where symbol = 'BP'
),

costs as (
    select {{ time }}, qse, resource, value as verified_cost from {{ ref('int_values') }}
    where symbol = 'OOMEVC'
),

delivered as (
    select
        {{ time }},
        qse,
        resource,
        zone,
        case
            when inputs.instructed_up_mwh is not null
                then {{ quantity('greatest(0, least(inputs.above_plan_mwh, inputs.instructed_up_mwh))') }}
        end as up_mwh,
        case
            when inputs.instructed_down_mwh is not null
                then {{ quantity('greatest(0, least(-inputs.above_plan_mwh, inputs.instructed_down_mwh))') }}
        end as down_mwh,
        prices.mcpe,
        fuel.fuel_cost,
        -- least() passes over a null, so an absent bid sets no limit.
        {{ fine('greatest(0, least(fuel.fuel_cost, bids.bid) - prices.mcpe)') }} as premium,
        coalesce(costs.verified_cost, 0) as verified_cost
    from inputs
    left join {{ ref('int_zonal_energy_prices') }} as prices using ({{ time }}, zone)
    left join fuel using (operating_day)
    left join bids using (operating_day, hour_id, qse, resource)
    left join costs using ({{ time }}, qse, resource)
)

select
    {{ time }},
    qse,
    resource,
    zone,
    case
        when up_mwh is not null
            then {{ cents('-greatest(' ~ unrounded('up_mwh * premium') ~ ', ' ~ unrounded('verified_cost') ~ ')') }}
    end as up_amount,  -- PEOOMUP
    {{ cents('-down_mwh * greatest(0, mcpe)') }} as down_amount,  -- PEOOMDN
    coalesce(
        {{ lacking('up_mwh', {'MCPE': 'mcpe', 'FI': 'fuel_cost'}) }}, {{ lacking('down_mwh', {'MCPE': 'mcpe'}) }}
    ) as lacks
from delivered
