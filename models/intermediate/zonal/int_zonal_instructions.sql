-- Protocols 6.8.1.14: the instruction to balancing-up load in each interval. An unbroken instruction that is
-- too short keeps its last DQ until it is long enough, or until the next instruction or the end of the day.
with loaded as (
    select operating_day, qse, slot, instructed_mw, constants.instruction_intervals
    from {{ ref('int_zonal_balancing_meters') }}
    inner join {{ ref('int_intervals') }} using (operating_day, hour_id, settlement_interval)
    cross join {{ ref('int_zonal_constants') }} as constants
    where instructed_mw > 0
),

numbered as (
    select
        *,
        slot - row_number() over (partition by operating_day, qse order by slot) as instruction,
        lead(slot) over (partition by operating_day, qse order by slot) as next_slot
    from loaded
),

lengths as (
    select
        *,
        greatest(slot + 1, min(slot) over (partition by operating_day, qse, instruction) + instruction_intervals)
            as ends_before_slot
    from numbered
)

select
    intervals.*,
    lengths.qse,
    lengths.instructed_mw as dqheld,
    intervals.slot = lengths.slot as is_loaded
from lengths
inner join {{ ref('int_intervals') }} as intervals
    on
        lengths.operating_day = intervals.operating_day
        and lengths.slot <= intervals.slot
        and intervals.slot < least(lengths.ends_before_slot, coalesce(lengths.next_slot, lengths.ends_before_slot))
