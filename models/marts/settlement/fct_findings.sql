-- A held day shows the findings of the attempt that held it, and any other day those of its latest run.
-- depends_on: {{ ref('day_log') }}
with findings as (
    select
        kept.operating_day, kept.hour_id, kept.settlement_interval, kept.service, kept.qse, kept.severity, kept.code,
        kept.determinant, kept.message, kept.resource, kept.amount_at_stake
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
),

warnings as (
    select about.*, kinds.kind
    from (
        select distinct operating_day, code, determinant, service from findings
        where severity = 'warning'
    ) as about
    {{ kind_of_warning('about') }}
),

touched as (
    select
        warnings.operating_day, warnings.code, warnings.determinant, warnings.service,
        replace({{ joined_in_order('charges.charge_type') }}, chr(10), ', ') as charge_types
    from warnings
    inner join {{ ref('rulebooks') }} as rulebooks
        on warnings.operating_day between rulebooks.first_day and rulebooks.last_day
    inner join {{ ref('warning_charges') }} as charges
        on warnings.kind = charges.kind and rulebooks.market_design = charges.market_design
    where charges.is_own and {{ is_of_service('charges', 'warnings') }}
    group by warnings.operating_day, warnings.code, warnings.determinant, warnings.service
)

select
    {{ time_columns('findings') }},
    findings.severity,
    findings.code,
    findings.qse,
    findings.service,
    findings.determinant,
    findings.message,
    findings.hour_id as hour_key,
    findings.resource,
    touched.charge_types,
    findings.amount_at_stake
from findings
left join {{ ref('hours') }} as hours on findings.hour_id = hours.hour_id
left join touched
    on
        findings.operating_day = touched.operating_day and findings.code = touched.code
        and findings.determinant is not distinct from touched.determinant
        and findings.service is not distinct from touched.service
