-- A QSE pays an invoice that nets above zero, and is paid one that nets below. Without the invoice, the net is that of
-- the amounts here which are issued together, and are of one month. An accrual stands on its first statement.
with amounts as (
    select
        operating_day, qse, statement, kind, step, issued_on, due_date, payout_date, invoice_id,
        ancillary_cash as billed_amount, {{ as_money(0) }} as accrued_amount
    from {{ ref('statement_totals') }}
    union all
    select
        operating_day, ours.qse, statement, schedule.kind, 1 as step, schedule.issued_on, schedule.due_date,
        schedule.payout_date, null as invoice_id, {{ as_money(0) }} as billed_amount, ours.amount as accrued_amount
    from (
        select operating_day, qse, statement, {{ as_money('sum(amount)') }} as amount from {{ ref('accruals') }}
        group by operating_day, qse, statement
    ) as ours
    inner join {{ ref('billing_schedule') }} as schedule using (operating_day, statement)
    where schedule.kind in ('dam', 'rtm_initial') and ours.amount <> 0
),

invoices as (
    select invoice_id, sum(amount) as net from ({{ last_loaded('invoice_lines', 'invoice_id') }}) as lines
    group by invoice_id
)

select
    operating_day, qse, statement, step, kind, issued_on,
    case
        when
            coalesce(invoices.net, sum(billed_amount + accrued_amount) over (
                partition by qse, issued_on, year(operating_day), month(operating_day)
            )) > 0
            then due_date
        else payout_date
    end as cash_date,
    billed_amount, accrued_amount, invoice_id
from amounts
left join invoices using (invoice_id)
