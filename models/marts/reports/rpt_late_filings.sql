-- The filings that come after the deadline of every statement, loaded or scheduled, that was issued by then.
{{ config(tags='billing') }}

with windows as (
    select operating_day, qse, statement, issued_on, deadline from {{ ref('statement_dates') }}
    union all
    select operating_day, null as qse, schedule.statement, schedule.issued_on, deadlines.date as deadline
    from {{ ref('billing_schedule') }} as schedule
    inner join {{ ref('dim_billing_dates') }} as deadlines using (operating_day)
    where deadlines.event = if(schedule.kind in ('dam', 'rtm_true_up'), schedule.kind, 'rtm') || '_dispute'
)

select filings.load_id, filings.line, windows.operating_day, filings.filed_on, max(windows.deadline) as deadline
from {{ ref('filed_disputes') }} as filings
inner join {{ ref('billed_charge_types') }} as types on filings.charge_type = types.code
inner join windows
    on
        types.statement = windows.statement and windows.operating_day between filings.first_day and filings.last_day
        and filings.filed_on >= windows.issued_on and coalesce(filings.qse = windows.qse, true)
group by filings.load_id, filings.line, windows.operating_day, filings.filed_on
having max(windows.deadline) < filings.filed_on
