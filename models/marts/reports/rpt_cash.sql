-- When the money moves: each version's change, and what is accrued, on the first statement that will bill it.
-- A QSE pays an invoice that nets above zero, and is paid one that nets below. Without the invoice, the net is ours.
with amounts as (
    select
        operating_day, qse, issued_on, due_date, payout_date, invoice_id,
        coalesce(billed_change, billed_total) as billed, 0 as accrued
    from {{ ref('fct_statements') }}
    union all
    select
        operating_day, months.qse, schedule.issued_on, schedule.due_date, schedule.payout_date, null as invoice_id,
        0 as billed, months.accrued
    from {{ ref('rpt_month_billing') }} as months
    inner join {{ ref('billing_schedule') }} as schedule using (operating_day, statement)
    where schedule.kind in ('dam', 'rtm_initial') and months.accrued <> 0
),

invoices as (
    select invoice_id, sum(amount) as net from ({{ last_loaded('invoice_lines', 'invoice_id') }}) as lines
    group by invoice_id
)

select
    operating_day, qse, billed, accrued,
    case
        when coalesce(invoices.net, sum(billed + accrued) over (partition by qse, issued_on)) > 0 then due_date
        else payout_date
    end as cash_date
from amounts
left join invoices using (invoice_id)
