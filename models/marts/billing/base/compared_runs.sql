-- The run of each day that bills are compared with: its latest.
select operating_day, max(attempt_id) as attempt_id, max(run_number) as run_number
from {{ ref('runs') }}
where {{ is_in_time('published_at') }} and {{ is_asked() }}
group by operating_day
