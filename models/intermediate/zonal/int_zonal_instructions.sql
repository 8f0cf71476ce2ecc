-- Protocols 6.8.1.14: the instruction to balancing-up load in each interval. An unbroken instruction that is
-- too short keeps its last DQ until it is long enough, or until the next instruction or the end of the day.
-- A slot numbers the intervals through.
with loaded as (
    select operating_day, qse, {{ slot_of() }} as slot, value as instructed_mw
    from {{ ref('int_values') }}
    where symbol = 'DQ' and value > 0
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
        greatest(
            slot + 1,
            min(slot) over (partition by operating_day, qse, instruction)
            + {{ whole_constant('instruction_intervals') }}
        ) as ends_before_slot
    from numbered
),

intervals as (
    {{ calendar_intervals() }}
)

select
    intervals.*,
    lengths.qse,
    lengths.instructed_mw,
    intervals.slot = lengths.slot as is_loaded
from lengths
inner join intervals
    on
        lengths.operating_day = intervals.operating_day
        and lengths.slot <= intervals.slot
        and intervals.slot < least(lengths.ends_before_slot, coalesce(lengths.next_slot, lengths.ends_before_slot))
