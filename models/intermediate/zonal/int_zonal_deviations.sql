-- Protocols 6.8.1.15: a QSE is charged for deviating, beyond a deadband, against ERCOT's regulation.
{% set time = 'operating_day, hour_id, settlement_interval' %}
{% set of_qse = ' over (partition by hour_id, settlement_interval, qse)' %}

-- INSEW and DSBUL have no zone, and stand on a row of their own.
with inputs as (
    select
        {{ time }},
        qse,
        zone,
        {{ loaded_or_zero('MR') }} as output_mwh,
        {{ loaded_or_zero('QRS') }} + {{ loaded_or_zero('INS') }} + {{ loaded_or_zero('INSEW') }} as expected_mwh,
        {{ loaded_or_zero('DSBUL') }} as balancing_load_mwh,
        {{ wide(loaded_or_zero('RENMR')) }} as renewable_output_mwh,
        {{ wide(loaded_or_zero('RENRS')) }} as renewable_schedule_mwh
    from {{ ref('int_values') }}
    where symbol in ('MR', 'QRS', 'INS', 'INSEW', 'DSBUL', 'RENMR', 'RENRS')
    group by {{ time }}, qse, zone
),

exemptions as (
    select
        *,
        {{ clamp(
            fine('renewable_output_mwh'),
            fine('renewable_schedule_mwh * ' ~ constant('renewable_low_part')),
            fine('renewable_schedule_mwh * ' ~ constant('renewable_high_part'))
        ) }} - renewable_schedule_mwh as exempt_mwh
    from inputs
),

zones as (
    select *, {{ fine('output_mwh - expected_mwh - balancing_load_mwh - exempt_mwh') }} as deviation_mwh
    from exemptions
),

totals as (
    select
        *,
        {{ fine('sum(deviation_mwh)' ~ of_qse) }} as total_mwh,
        {{ wide('abs(sum(expected_mwh)' ~ of_qse ~ ')') }} as scheduled_mwh,
        {{ fine('sum(case when zone is not null and deviation_mwh > 0 then deviation_mwh end)' ~ of_qse) }} as over_mwh,
        {{ fine('sum(case when zone is not null and deviation_mwh < 0 then deviation_mwh end)' ~ of_qse) }}
            as under_mwh,
        row_number() over (partition by hour_id, settlement_interval, qse order by zone) = 1 as is_first_of_qse
    from zones
),

-- The total is shared by the zones that deviate in its direction.
parts as (
    select
        *,
        greatest({{ fine(constant('deadband_mwh')) }}, {{ fine('scheduled_mwh * ' ~ constant('deadband_part')) }})
            as deadband_mwh,
        case
            when zone is not null and total_mwh * deviation_mwh > 0
                then {{ quotient('total_mwh * deviation_mwh', 'if(total_mwh > 0, over_mwh, under_mwh)') }}
        end as zone_mwh
    from totals
),

tested as (
    select
        {{ time }},
        parts.qse,
        zone,
        parts.is_first_of_qse,
        parts.deviation_mwh,
        parts.total_mwh,
        parts.deadband_mwh,
        parts.zone_mwh,
        prices.mcpe,
        regulation.factor,
        regulation.benchmark_price,
        parts.total_mwh > parts.deadband_mwh and regulation.is_regulating_down as is_over,
        parts.total_mwh < -parts.deadband_mwh and regulation.is_regulating_up as is_under
    from parts
    inner join {{ ref('int_zonal_regulation') }} as regulation using ({{ time }})
    left join {{ ref('int_zonal_energy_prices') }} as prices using ({{ time }}, zone)
)

select
    {{ time }},
    qse,
    zone,
    is_first_of_qse,
    deviation_mwh,  -- ZDEV
    total_mwh,  -- TUD
    deadband_mwh,
    zone_mwh,  -- ZUD
    case
        when
            (is_over and mcpe > benchmark_price) or (is_under and mcpe < 0)
            then {{ limited_cents('zone_mwh * mcpe * factor', when='zone_mwh is not null and factor is not null') }}
    end as amount,  -- URC
    case
        when is_over then {{ lacking('zone_mwh', {'MCPE': 'mcpe', 'URCBENCH': 'benchmark_price'}) }}
        when is_under then {{ lacking('zone_mwh', {'MCPE': 'mcpe'}) }}
    end as lacks
from tested
