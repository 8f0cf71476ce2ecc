-- Protocols 6.8.1.14: AIML, what a balancing-up load would have drawn. It is the lesser of its load before the
-- day's first instruction and its greatest hourly load some time after the last. Protocols 6.10.5.2: BULBASE takes
-- the first of those hours instead, and is no more than the bid.
with spans as (
    select
        operating_day,
        qse,
        min(slot) as first_slot,
        max(slot + 1 + constants.recovery_intervals) as recovered_slot,
        max(constants.baseline_intervals) as slots_before,
        max(4 * constants.baseline_hours_after) as slots_after
    from {{ ref('int_zonal_instructions') }}
    cross join {{ ref('int_zonal_constants') }} as constants
    where is_loaded
    group by operating_day, qse
),

readings as (
    select qse, slot, metered_mwh
    from {{ ref('int_zonal_meter_history') }}
    inner join {{ ref('int_intervals') }} using (hour_id, settlement_interval)
),

placed as (
    select
        spans.operating_day,
        spans.qse,
        spans.slots_before,
        spans.slots_after,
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
    select
        operating_day, qse, slots_before, slots_after, hour_after, count(metered_mwh) as readings,
        {{ as_quantity('sum(metered_mwh)') }} as mwh
    from placed
    group by operating_day, qse, slots_before, slots_after, hour_after
),

measured as (
    select
        operating_day,
        qse,
        sum(readings) = slots_before + slots_after as is_complete,
        sum(case when coalesce(hour_after, 0) = 0 then readings end) = slots_before + 4 as has_first_hours,
        max(case when hour_after is null then mwh end) as aimlbefore,
        max(case when hour_after is not null then mwh end) as aimlafter,
        max(case when hour_after = 0 then mwh end) as first_after_mw
    from sums
    group by operating_day, qse, slots_before, slots_after
)

-- least() passes over a null, so an absent bid sets no limit.
select
    operating_day,
    qse,
    loaded.baseline_mw is not null as is_loaded,
    loaded.control_baseline_mw is not null as is_bulbase_loaded,
    aimlbefore,
    aimlafter,
    coalesce(loaded.baseline_mw, case when is_complete then least(aimlbefore, aimlafter) end) as aiml,
    coalesce(
        loaded.control_baseline_mw, case when has_first_hours then least(aimlbefore, first_after_mw, loaded.bid_mw) end
    ) as bulbase
from measured
left join {{ ref('int_zonal_loaded_baselines') }} as loaded using (operating_day, qse)
