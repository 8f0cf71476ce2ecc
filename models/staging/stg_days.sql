-- The days that this attempt examines, each with its rulebook, its scope and its last run.
with attempt as (
    select * from {{ ref('attempts') }}
    where attempt_id = (select max(latest.attempt_id) from {{ ref('attempts') }} as latest)
),

rulebooks as (
    select * from {{ ref('rulebooks') }}
),

-- A published day keeps its rulebook and scope, unless it is settled again on request.
chosen as (
    select
        due.*,
        attempt.attempt_id,
        attempt.log_position,
        case
            when due.run_number is not null and not due.is_again then due.rulebook
            when requested.market_design = dated.market_design then requested.rulebook
            when attempt.requested_rulebook = 'auto' then dated.rulebook
            else coalesce(due.rulebook, dated.rulebook)
        end as chosen_rulebook,
        case
            when dated.market_design = 'zonal' then 'market'
            when due.run_number is null then attempt.default_scope
            when due.is_again then coalesce(attempt.requested_scope, due.scope)
            else due.scope
        end as chosen_scope
    from {{ ref('due_days') }} as due
    cross join attempt
    left join rulebooks as dated on due.operating_day between dated.first_day and dated.last_day
    left join rulebooks as requested on attempt.requested_rulebook = requested.rulebook
)

select
    chosen.attempt_id,
    chosen.operating_day,
    chosen.log_position,
    chosen.is_again,
    chosen.run_number as last_run_number,
    chosen.run_attempt_id as last_run_attempt_id,
    chosen.run_log_position as last_run_log_position,
    chosen.chosen_scope as scope,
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
left join rulebooks on chosen.chosen_rulebook = rulebooks.rulebook
