-- Protocols 6.8.1.15: a QSE is charged for deviating, beyond a deadband, against ERCOT's regulation.
{% set time = 'operating_day, hour_id, settlement_interval' %}
{% set of_qse = ' over (partition by hour_id, settlement_interval, qse)' %}

with generation as (
    select
        {{ time }},
        qse,
        zone,
        coalesce(output_mwh, 0) as output_mwh,
        coalesce(scheduled_output_mwh, 0) + coalesce(instructed_mwh, 0) as expected_mwh,
        coalesce(balancing_load_mwh, 0) as balancing_load_mwh,
        coalesce(renewable_scheduled_mwh, 0) as renewable_scheduled_mwh,
        least(
            greatest(
                {{ with_12_places('coalesce(renewable_output_mwh, 0)') }},
                {{ with_12_places('coalesce(renewable_scheduled_mwh, 0) * constants.renewable_low_part') }}
            ),
            {{ with_12_places('coalesce(renewable_scheduled_mwh, 0) * constants.renewable_high_part') }}
        ) as excused_mwh,
        constants.deadband_mwh,
        constants.deadband_part
    from {{ ref('int_zonal_qse_energy') }}
    cross join {{ ref('int_zonal_constants') }} as constants
    where
        coalesce(output_mwh, scheduled_output_mwh, instructed_mwh, balancing_load_mwh) is not null
        or coalesce(renewable_output_mwh, renewable_scheduled_mwh) is not null
),

zones as (
    select
        *,
        {{ with_12_places('output_mwh - expected_mwh - balancing_load_mwh - (excused_mwh - renewable_scheduled_mwh)') }}
            as zdev
    from generation
),

totals as (
    select
        *,
        {{ with_12_places('sum(zdev)' ~ of_qse) }} as tud,
        {{ as_factor('abs(sum(expected_mwh)' ~ of_qse ~ ')') }} as scheduled_mwh,
        {{ with_12_places('sum(case when zone is not null and zdev > 0 then zdev end)' ~ of_qse) }} as over_mwh,
        {{ with_12_places('sum(case when zone is not null and zdev < 0 then zdev end)' ~ of_qse) }} as under_mwh,
        row_number() over (partition by hour_id, settlement_interval, qse order by zone) = 1 as is_first_of_qse
    from zones
),

-- The total is shared by the zones that deviate in its direction.
parts as (
    select
        *,
        greatest({{ with_12_places('deadband_mwh') }}, {{ with_12_places('scheduled_mwh * deadband_part') }})
            as deadband,
        case
            when zone is not null and tud * zdev > 0 then {{ divide('tud * zdev', 'if(tud > 0, over_mwh, under_mwh)') }}
        end as zud
    from totals
),

tested as (
    select
        {{ time }}, qse, zone, is_first_of_qse, zdev, tud, deadband, zud, mcpe, uf, benchmark_price,
        tud > deadband and is_regulating_down as is_over,
        tud < -deadband and is_regulating_up as is_under
    from parts
    inner join {{ ref('int_zonal_regulation') }} using ({{ time }})
    left join {{ ref('int_zonal_energy_prices') }} using ({{ time }}, zone)
    left join {{ ref('int_zonal_daily_prices') }} using (operating_day)
)

select
    *,
    case
        when (is_over and mcpe > benchmark_price) or (is_under and mcpe < 0)
            then {{ round_to_cents('zud * mcpe * uf', needs='zud uf') }}
    end as urc
from tested
