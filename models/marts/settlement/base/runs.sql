-- The published runs. A row of a run_ table is visible only through its attempt and day here.
select
    attempt_id,
    operating_day,
    run_number,
    log_position,
    rulebook,
    scope,
    recorded_at as published_at,
    version,
    rules_hash,
    run_number = max(run_number) over (partition by operating_day) as is_latest
from {{ ref('day_log') }}
where outcome = 'published'
