-- Protocols 6.8.1.14: AIML, what a balancing-up load would have drawn. It is the lesser of its load before the
-- day's first instruction and its greatest hourly load some time after the last.
with spans as (
    select
        operating_day,
        qse,
        min(slot) as first_slot,
        max(slot) + 1 + {{ whole_constant('recovery_intervals') }} as recovered_slot,
        {{ whole_constant('baseline_intervals') }} as slots_before,
        4 * {{ whole_constant('baseline_hours_after') }} as slots_after
    from {{ ref('int_zonal_instructions') }}
    where is_loaded
    group by operating_day, qse
),

readings as (
    select qse, {{ slot_of() }} as slot, value as metered_mwh
    from {{ ref('int_zonal_other_days') }}
    where determinant = 'BMR'
),

placed as (
    select
        spans.operating_day,
        spans.qse,
        spans.slots_before + spans.slots_after as readings_needed,
        readings.metered_mwh,
        case
            when readings.slot >= spans.recovered_slot
                then {{ whole_quotient('readings.slot - spans.recovered_slot', 4) }}
        end as hour_after
    from spans
    left join readings
        on
            spans.qse = readings.qse
            and (
                readings.slot between spans.first_slot - spans.slots_before and spans.first_slot - 1
                or readings.slot between spans.recovered_slot and spans.recovered_slot + spans.slots_after - 1
            )
),

sums as (
    select operating_day, qse, readings_needed, hour_after, count(metered_mwh) as readings, sum(metered_mwh) as mwh
    from placed
    group by operating_day, qse, readings_needed, hour_after
),

measured as (
    select
        operating_day,
        qse,
        sum(readings) = readings_needed as is_complete,
        {{ quantity('max(case when hour_after is null then mwh end)') }} as before_mw,
        {{ quantity('max(case when hour_after is not null then mwh end)') }} as after_mw
    from sums
    group by operating_day, qse, readings_needed
),

loaded as (
    select operating_day, qse, value as baseline_mw from {{ ref('int_values') }}
    where symbol = 'AIML'
)

select
    operating_day,
    qse,
    loaded.baseline_mw is not null as is_loaded,
    measured.before_mw,
    measured.after_mw,
    coalesce(loaded.baseline_mw, case when measured.is_complete then least(measured.before_mw, measured.after_mw) end)
        as baseline_mw  -- AIML
from measured
left join loaded using (operating_day, qse)
