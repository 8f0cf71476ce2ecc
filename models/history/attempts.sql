-- Each build begins by taking a new attempt number, so that rows left by a build that died are never published.
{{ config(meta={'of_runs': false}) }}

with earlier as (
    {{ as_left_by_earlier_builds('attempts', 'attempt_id int, default_scope string') }}
)

select
    coalesce(max(attempt_id), 0) + 1 as attempt_id,
    {{ utc_now() }} as started_at,
    (select coalesce(max(load_id), 0) from {{ source('ercot_raw', 'loads') }}) as log_position,
    {{ requested_rulebook() }} as requested_rulebook,
    {{ requested_scope() }} as requested_scope,
    coalesce({{ requested_scope() }}, max_by(default_scope, attempt_id), 'market') as default_scope
from earlier
