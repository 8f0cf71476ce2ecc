-- The scheduled statements that are not loaded, nor any that follows them, on a QSE's settled or billed days.
with versions as (
    select * from {{ ref('statement_dates') }}
),

days as (
    select operating_day, qse from {{ ref('rpt_our_statements') }}
    union
    select operating_day, qse from versions
)

select operating_day, days.qse, schedule.statement, schedule.kind, schedule.issued_on
from days
inner join {{ ref('billing_schedule') }} as schedule using (operating_day)
where not exists (
    select 1 from versions
    where
        versions.operating_day = days.operating_day and versions.qse = days.qse
        and versions.statement = schedule.statement
        and (versions.kind = schedule.kind or versions.issued_on >= schedule.issued_on)
)
