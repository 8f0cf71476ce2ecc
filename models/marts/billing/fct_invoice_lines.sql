-- Both ways: each line with its statement, and each statement that its day's invoice should have and lacks.
with statements as (
    select * from {{ ref('statement_totals') }}
    where version is not null
),

candidates as (
    select
        lines.invoice_id, lines.line, coalesce(statements.qse, lines.qse) as qse, lines.invoice_date, lines.due_date,
        lines.payout_date, lines.operating_day, coalesce(statements.statement, lines.statement) as statement,
        statements.version, coalesce(statements.kind, lines.kind) as kind, lines.statement_id, lines.amount,
        statements.invoiced_amount, lines.load_id,
        row_number() over (partition by lines.invoice_id, lines.line order by statements.version desc) as fit
    from ({{ last_loaded('invoice_lines', 'invoice_id') }}) as lines
    left join statements on {{ is_line_of('lines', 'statements') }}
),

lines as (
    select
        *,
        version is not null and count(*) over (partition by operating_day, qse, statement, version) > 1 as is_repeated,
        row_number() over (
            partition by operating_day, qse, statement, version order by invoice_date, invoice_id, line
        ) as place
    from candidates
    where fit = 1
),

invoices as (
    select
        qse, invoice_date as issued_on, min(invoice_id) as invoice_id, max(due_date) as due_date,
        max(payout_date) as payout_date, max(load_id) as load_id
    from lines
    group by qse, invoice_date
)

select
    invoice_id, line, qse, invoice_date, due_date, payout_date, operating_day, statement, version, kind, statement_id,
    amount as statement_amount,
    invoiced_amount as net_amount,
    {{ as_money('amount - case when is_repeated and place > 1 then 0 else invoiced_amount end') }} as difference,
    case
        when is_repeated then 'repeated'
        when invoiced_amount is null then 'no_statement'
        when amount = invoiced_amount then 'ties'
        else 'differs'
    end as status,
    load_id
from lines
union all
select
    invoices.invoice_id, null as line, qse, issued_on as invoice_date, invoices.due_date, invoices.payout_date,
    statements.operating_day, statements.statement, statements.version, statements.kind, statements.statement_id,
    null as statement_amount, statements.invoiced_amount as net_amount,
    {{ as_money('-statements.invoiced_amount') }} as difference, 'not_invoiced' as status, invoices.load_id
from statements
inner join invoices using (qse, issued_on)
where statements.invoice_id is null and statements.invoiced_amount <> 0
