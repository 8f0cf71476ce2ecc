select
    operating_day,
    run_number,
    rulebook,
    scope,
    published_at,
    version,
    log_position,
    is_latest as is_latest_run,
    rules_hash
from {{ ref('runs') }}
