-- The days that this attempt examines, each with its rulebook, its scope and its last run.
with attempt as (
    select * from {{ ref('attempts') }}
    where attempt_id in ({{ open_attempt() }})
),

rulebooks as (
    select * from {{ ref('rulebooks') }}
),

asked as (
    select
        states.*, attempt.attempt_id, attempt.log_position, attempt.requested_rulebook, attempt.requested_scope,
        attempt.default_scope,
        coalesce(states.operating_day between attempt.again_first_day and attempt.again_last_day, false) as is_again
    from {{ ref('day_states') }} as states
    inner join attempt on states.operating_day between attempt.only_first_day and attempt.only_last_day
),

-- A published day keeps its rulebook and scope, unless it is settled again on request. One that the calendar has not
-- reached waits for it.
due as (
    select
        asked.attempt_id, asked.operating_day, asked.log_position, asked.is_again, asked.run_number,
        asked.run_attempt_id, asked.run_log_position,
        case
            when asked.run_number is not null and not asked.is_again then asked.rulebook
            when requested.market_design = dated.market_design then requested.rulebook
            when asked.requested_rulebook = 'auto' then dated.rulebook
            else coalesce(asked.rulebook, dated.rulebook)
        end as rulebook,
        case
            when dated.market_design = 'zonal' then 'market'
            when asked.run_number is null then asked.default_scope
            when asked.is_again then coalesce(asked.requested_scope, asked.scope)
            else asked.scope
        end as scope
    from asked
    left join rulebooks as dated on asked.operating_day between dated.first_day and dated.last_day
    left join rulebooks as requested on asked.requested_rulebook = requested.rulebook
    where
        (asked.is_due or asked.is_again)
        and (
            dated.rulebook is null
            or asked.operating_day in (select hours.operating_day from {{ ref('hours') }} as hours)
        )
),

-- A build with nothing to settle computes the last days of the last attempt again, so that it leaves tables to look
-- at. They bear the number of that attempt, which is closed, so nothing of them is published.
shown as (
    select
        attempt_id, operating_day, log_position, true as is_again, cast(null as int) as run_number,
        cast(null as int) as run_attempt_id, cast(null as int) as run_log_position, rulebook, scope
    from {{ stored('day_log') }}
    where
        attempt_id = (select max(logged.attempt_id) from {{ stored('day_log') }} as logged)
        and (select count(*) from due) = 0
    order by operating_day desc
    limit 7
),

chosen as (
    select * from due
    union all
    select * from shown
)

select
    chosen.attempt_id,
    chosen.operating_day,
    chosen.log_position,
    chosen.is_again,
    chosen.run_number as last_run_number,
    chosen.run_attempt_id as last_run_attempt_id,
    chosen.run_log_position as last_run_log_position,
    chosen.scope,
    rulebooks.rulebook,
    rulebooks.market_design,
    rulebooks.family,
    rulebooks.edition,
    rulebooks.floors_load,
    rulebooks.nets_trades,
    rulebooks.charges_reconfiguration_as_failure,
    rulebooks.uses_telemetry,
    rulebooks.uses_own_day_share,
    rulebooks.counts_renewables
from chosen
left join rulebooks on chosen.rulebook = rulebooks.rulebook
