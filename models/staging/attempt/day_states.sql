-- Where each known day stands now, loads that no build has seen yet included, and whether a build has to examine it.
with changes as (
    select * from {{ ref('day_changes') }}
),

entries as (
    select
        operating_day,
        max(attempt_id) as attempt_id,
        max(log_position) as log_position,
        max_by(outcome, attempt_id) as outcome,
        max(case when outcome = 'published' then attempt_id end) as run_attempt_id
    from {{ stored('day_log') }}
    group by operating_day
),

-- A zonal day whose run lacked an earlier day is examined when a load touches that day.
awaited as (
    select distinct entries.operating_day
    from {{ stored('run_lacks') }} as lacks
    inner join entries on lacks.operating_day = entries.operating_day and lacks.attempt_id = entries.run_attempt_id
    inner join changes on lacks.earlier_day = changes.operating_day
    where changes.log_position > entries.log_position
),

states as (
    select
        changes.operating_day,
        changes.has_standing_load,
        entries.attempt_id as entry_attempt_id,
        entries.outcome,
        changes.log_position > coalesce(entries.log_position, 0) as has_new_input,
        awaited.operating_day is not null as has_awaited_input,
        runs.attempt_id as run_attempt_id,
        runs.log_position as run_log_position,
        runs.run_number,
        runs.rulebook,
        runs.scope
    from changes
    left join entries on changes.operating_day = entries.operating_day
    left join awaited on changes.operating_day = awaited.operating_day
    left join {{ stored('day_log') }} as runs
        on entries.operating_day = runs.operating_day and entries.run_attempt_id = runs.attempt_id
)

select
    *,
    has_new_input or has_awaited_input or outcome = 'held' as is_due,
    case
        when not has_standing_load and run_number is null then null
        when has_new_input or outcome = 'no_quantities' then 'waiting'
        when outcome = 'held' then 'held'
        else 'current'
    end as status
from states
