-- Protocols 9.7: for an invoice of each date, when the QSE pays and when ERCOT does. The calendar may say.

with printed as (
    select invoice_date, max(due_date) as due_date, max(payout_date) as payout_date
    from ({{ last_loaded('calendar_rows', 'kind, invoice_date') }}) as calendar_rows
    where kind = 'invoice'
    group by invoice_date
)

select
    days.calendar_day as invoice_date,
    coalesce(printed.due_date, days.due_date) as due_date,
    case when printed.due_date is null then 'computed' else 'calendar' end as due_source,
    printed.payout_date as printed_payout_date
from {{ ref('business_days') }} as days
left join printed on days.calendar_day = printed.invoice_date
