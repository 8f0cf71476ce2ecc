-- What each run lacks: its warnings that an amount is left out, or that real time is not all reached.
select runs.operating_day, runs.run_number, findings.code, findings.qse, findings.message
from {{ ref('run_findings') }} as findings
inner join {{ ref('runs') }} as runs
    on findings.attempt_id = runs.attempt_id and findings.operating_day = runs.operating_day
where
    findings.code in (
        'no_shares', 'no_day_ahead_charge', 'late_share', 'missing_totals', 'no_obligations',
        'award_without_run', 'real_time_incomplete', 'resource_not_in_sced'
    )
union all
select
    runs.operating_day,
    runs.run_number,
    'no_real_time' as code,
    cast(null as string) as qse,
    'Real time is not settled. Load the real-time awards or, in one QSE’s view, the real-time totals.' as message
from {{ ref('run_contents') }} as contents
inner join {{ ref('runs') }} as runs
    on contents.attempt_id = runs.attempt_id and contents.operating_day = runs.operating_day
where contents.has_reallocation and not contents.has_imbalance
union all
select runs.operating_day, runs.run_number, 'missing_pages' as code, cast(null as string) as qse, pages.message
from {{ ref('page_gaps') }} as pages
inner join {{ ref('runs') }} as runs on pages.operating_day = runs.operating_day and runs.is_latest
