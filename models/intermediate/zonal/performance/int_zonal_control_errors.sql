-- Protocols 6.10.4.4: each QSE's output and schedule control error in each minute.
-- An area is a minute's mean times its 60,000 milliseconds, which is exact.
with load_resources as (
    select
        operating_day, minute_id, qse,
        {{ as_factor(
            'sum(greatest(0, coalesce(upper_use_area, 0) - greatest(coalesce(use_area, 0), coalesce(lower_use_area, 0))))'
        ) }} as response_area
    from {{ ref('int_zonal_resource_minutes') }}
    group by operating_day, minute_id, qse
),

outputs as (
    select
        *,
        {{ as_factor('generation_area + coalesce(response_area, 0)') }} as output_area,
        {{ as_factor('base_area + coalesce(dynamic_area, 0)') }} as schedule_area
    from {{ ref('int_zonal_qse_minutes') }}
    left join load_resources using (operating_day, minute_id, qse)
)

select
    operating_day,
    cast({{ whole_quotient('minute_id', 60) }} as int) as hour_id,
    cast({{ whole_quotient('minute_id % 60', 15) }} + 1 as int) as settlement_interval,
    minute_id, qse, output_area, schedule_area, responsive_area, non_spin_area, expected_area,
    coalesce(excused_ms > 0, false) as is_excused,
    coalesce(sce_area, {{ as_factor(
        'output_area - schedule_area - coalesce(governor_area, 0) - coalesce(balancing_load_area, 0)'
        ~ ' - coalesce(regulation_area, 0) - coalesce(responsive_area, 0) - coalesce(non_spin_area, 0)'
        ~ ' - coalesce(balancing_area, 0)'
    ) }}) as sce_area
from outputs
