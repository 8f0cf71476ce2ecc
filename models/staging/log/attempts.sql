-- A build that has days to examine, or a new default scope, begins an attempt. Each takes a new number, so that rows
-- left by one that died are never published.
{{ config(meta={'of_runs': false}) }}

with earlier as (
    select coalesce(max(attempt_id), 0) as attempt_id, coalesce(max_by(default_scope, attempt_id), 'market') as scope
    from ({{ as_left_by_earlier_builds('attempts', 'attempt_id int, default_scope string') }}) as attempts
)

select
    attempt_id + 1 as attempt_id,
    {{ utc_now() }} as started_at,
    (select coalesce(max(loads.load_id), 0) from {{ source('ercot_raw', 'loads') }} as loads) as log_position,
    {{ requested_rulebook() }} as requested_rulebook,
    {{ requested_scope() }} as requested_scope,
    coalesce({{ requested_scope() }}, scope) as default_scope
from earlier
where {{ requested_scope() }} <> scope or (select count(*) from {{ ref('due_days') }}) > 0
