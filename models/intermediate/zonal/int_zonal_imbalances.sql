-- Protocols 6.8.1.13 and 6.9.5.2: output and load that differ from their schedules, at the zone's price.
-- Each is settled on days that have any such schedule.
{% set time = 'operating_day, hour_id, settlement_interval' %}

with inputs as (
    select
        {{ time }},
        qse,
        zone,
        {{ loaded('QRS') }} as scheduled_output_mwh,
        {{ loaded('MR') }} as output_mwh,
        {{ loaded('SL') }} as scheduled_load_mwh,
        {{ loaded('AML') }} as load_mwh
    from {{ ref('int_values') }}
    where symbol in ('QRS', 'MR', 'SL', 'AML')
    group by {{ time }}, qse, zone
),

imbalances as (
    select
        {{ time }},
        qse,
        zone,
        case
            when
                count(scheduled_output_mwh) over (partition by operating_day) > 0
                and coalesce(scheduled_output_mwh, output_mwh) is not null
                then {{ quantity('coalesce(scheduled_output_mwh, 0) - coalesce(output_mwh, 0)') }}
        end as resource_mwh,
        case
            when
                count(scheduled_load_mwh) over (partition by operating_day) > 0
                and coalesce(scheduled_load_mwh, load_mwh) is not null
                then {{ quantity('coalesce(load_mwh, 0) - coalesce(scheduled_load_mwh, 0)') }}
        end as load_mwh
    from inputs
)

select
    {{ time }},
    imbalances.qse,
    zone,
    {{ cents('imbalances.resource_mwh * prices.mcpe') }} as resource_amount,  -- RI
    {{ cents('imbalances.load_mwh * prices.mcpe') }} as load_amount,  -- LI
    coalesce(
        {{ lacking('imbalances.resource_mwh', {'MCPE': 'prices.mcpe'}) }},
        {{ lacking('imbalances.load_mwh', {'MCPE': 'prices.mcpe'}) }}
    ) as lacks
from imbalances
left join {{ ref('int_zonal_energy_prices') }} as prices using ({{ time }}, zone)
