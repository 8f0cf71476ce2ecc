{% set statement = 'operating_day, qse, statement' %}

-- A statement that prints no net amount bills its total less that of the version before.
with statements as (
    select
        {{ statement }}, version, kind, versions.invoice_id, versions.invoice_line,
        {{ as_money(
            'coalesce(net_amount, billed_change + unchecked_total - coalesce(lag(unchecked_total) over (partition by '
            ~ statement ~ ' order by version), 0))'
        ) }} as net_amount
    from (
        select {{ statement }}, version, kind, net_amount, billed_change, unchecked_total
        from {{ ref('fct_statements') }}
    ) as totals
    inner join (
        select {{ statement }}, version, invoice_id, invoice_line from {{ ref('statement_dates') }}
    ) as versions using ({{ statement }}, version)
)

select
    lines.invoice_id,
    lines.line,
    coalesce(statements.qse, lines.qse) as qse,
    lines.invoice_date,
    lines.due_date,
    lines.payout_date,
    lines.operating_day,
    coalesce(statements.statement, lines.statement) as statement,
    statements.version,
    coalesce(statements.kind, lines.kind) as kind,
    lines.statement_id,
    lines.amount as statement_amount,
    statements.net_amount,
    {{ as_money('lines.amount - statements.net_amount') }} as difference,
    case
        when statements.net_amount is null then 'no_statement'
        when lines.amount = statements.net_amount then 'ties'
        else 'differs'
    end as status,
    lines.load_id
from ({{ last_loaded('invoice_lines', 'invoice_id') }}) as lines
left join statements on lines.invoice_id = statements.invoice_id and lines.line = statements.invoice_line
