-- The warnings of each run because of which an amount may be wrong or missing. `kind` is its row of the seed.
{% set unnamed = 'null as hour_id, null as service, null as qse, null as resource, null as determinant' %}

with warned as (
    select
        runs.operating_day, runs.run_number, findings.hour_id, findings.service, findings.qse, findings.resource,
        findings.determinant, findings.code, findings.message, findings.amount_at_stake
    from {{ ref('run_findings') }} as findings
    inner join {{ ref('runs') }} as runs
        on findings.attempt_id = runs.attempt_id and findings.operating_day = runs.operating_day
    union all
    select
        runs.operating_day, runs.run_number, {{ unnamed }}, 'no_real_time' as code,
        'Real time is not settled. Load the real-time awards or, in one QSE’s view, the real-time totals.' as message,
        null as amount_at_stake
    from {{ ref('run_contents') }} as contents
    inner join {{ ref('runs') }} as runs
        on contents.attempt_id = runs.attempt_id and contents.operating_day = runs.operating_day
    where contents.has_reallocation and not contents.has_imbalance
    union all
    select
        runs.operating_day, runs.run_number, {{ unnamed }}, 'missing_pages' as code, pages.message,
        null as amount_at_stake
    from {{ ref('page_gaps') }} as pages
    inner join {{ ref('runs') }} as runs on pages.operating_day = runs.operating_day and runs.is_latest
)

select warned.*, kinds.kind, kinds.touches_revenue
from warned
{{ kind_of_warning('warned') }}
where kinds.charges is not null
