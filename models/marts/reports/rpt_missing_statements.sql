-- The statements that are not loaded: those before a later version, and those of the schedule that follow the latest.
{{ config(tags='billing') }}

with steps as (
    select * from {{ ref('statement_totals') }}
),

days as (
    select operating_day, qse from {{ ref('our_statements') }}
    union
    select operating_day, qse from steps
)

select
    operating_day, qse, statement, kind, issued_on,
    if(billed_total is null, 'missing', 'known only from a later version') as state
from steps
where version is null
union all
select operating_day, days.qse, schedule.statement, schedule.kind, schedule.issued_on, 'due' as state
from days
inner join {{ ref('billing_schedule') }} as schedule using (operating_day)
where not exists (
    select 1 from steps
    where
        steps.operating_day = days.operating_day and steps.qse = days.qse and steps.statement = schedule.statement
        and (steps.kind = schedule.kind or steps.issued_on >= schedule.issued_on)
)
