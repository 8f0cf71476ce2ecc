-- The first step. It writes down what the build was asked, and the rules and the log as they stand. Each attempt takes
-- a new number, so that rows left by one that died are never published.
{{ config(meta={'of_runs': false}, pre_hook='{{ ercot_settle.check_seeds() }}') }}

with request as ({{ request() }}),

earlier as (
    select coalesce(max(attempt_id), 0) as attempt_id, coalesce(max_by(default_scope, attempt_id), 'market') as scope
    from {{ stored('attempts') }}
)

select
    earlier.attempt_id + 1 as attempt_id,
    {{ utc_now() }} as started_at,
    (select coalesce(max(loads.load_id), 0) from {{ source('ercot_raw', 'loads') }} as loads) as log_position,
    request.*,
    coalesce(request.requested_scope, earlier.scope) as default_scope,
    rules.*
from earlier
cross join request
cross join {{ ref('installed_rules') }} as rules
