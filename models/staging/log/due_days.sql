-- The days that a build has to examine, with where each stands.
{{ config(materialized='ephemeral') }}

with states as (
    {{ day_states(ref('day_changes'), as_left_by_earlier_builds(
        'day_log',
        'attempt_id int, operating_day date, log_position int, outcome string, run_number int, '
        ~ 'rulebook string, scope string'
    )) }}
),

-- A zonal day whose run lacked an earlier day is examined when a load touches that day.
awaited as (
    select states.operating_day
    from ({{ earlier_lacks() }}) as lacks
    inner join states on lacks.operating_day = states.operating_day and lacks.attempt_id = states.run_attempt_id
    inner join {{ ref('day_changes') }} as changes on lacks.earlier_day = changes.operating_day
    where changes.log_position > states.entry_log_position
),

asked as (
    select
        states.*,
        {{ in_days('states.operating_day', 'again', otherwise='false') }} as is_again
    from states
    where {{ in_days('states.operating_day', 'only', otherwise='true') }}
)

select * from asked
where has_new_input or outcome = 'held' or is_again or operating_day in (select awaited.operating_day from awaited)
