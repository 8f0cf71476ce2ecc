-- A held day shows the findings of the attempt that held it, and any other day those of its latest run.
-- depends_on: {{ ref('day_log') }}
with findings as (
    select
        kept.operating_day, kept.hour_id, kept.settlement_interval, kept.service, kept.qse, kept.severity, kept.code,
        kept.determinant, kept.message
    from {{ ref('run_findings') }} as kept
    inner join {{ ref('day_states') }} as days
        on
            kept.operating_day = days.operating_day
            and kept.attempt_id = case
                when days.outcome = 'held' then days.entry_attempt_id
                else days.run_attempt_id
            end
    union all
    select {{ warning('missing_pages', '{message}') }}
    from {{ ref('page_gaps') }}
)

select
    {{ time_columns('findings') }},
    findings.severity,
    findings.code,
    findings.qse,
    findings.service,
    findings.determinant,
    findings.message,
    findings.hour_id as hour_key
from findings
left join {{ ref('hours') }} as hours on findings.hour_id = hours.hour_id
