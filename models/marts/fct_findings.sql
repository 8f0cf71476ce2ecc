-- A held day shows the findings of the attempt that held it, and any other day those of its latest run.
select
    {{ time_columns('findings') }},
    findings.severity,
    findings.code,
    findings.qse,
    findings.service,
    findings.determinant,
    findings.message
from {{ ref('run_findings') }} as findings
inner join {{ ref('day_states') }} as days
    on
        findings.operating_day = days.operating_day
        and findings.attempt_id
        = case when days.outcome = 'held' then days.entry_attempt_id else days.run_attempt_id end
left join {{ ref('hours') }} as hours on findings.hour_id = hours.hour_id
