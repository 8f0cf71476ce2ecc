-- Protocols 9.2.4, 9.5.4, 9.5.5 and 9.5.8: when each of a day's four statements is issued, and when it is paid.
-- depends_on: {{ ref('day_log') }}
with known_days as (
    select operating_day from {{ ref('day_states') }}
    where status is not null and {{ is_asked() }}
    union
    select operating_day from ({{ billing_rows('billed') }}) as billed
    union
    select operating_day from ({{ billing_rows('statements') }}) as statements
),

kinds as (
    select kinds.* from (
        values ('dam', 'DAM', 0), ('rtm_initial', 'RTM', 5), ('rtm_final', 'RTM', 55), ('rtm_true_up', 'RTM', 180)
    ) as kinds (kind, statement, days_after)
),

computed as (
    select
        days.operating_day, kinds.kind, kinds.statement,
        case kinds.kind
            when 'dam' then of_day.plus_2
            when 'rtm_initial' then greatest(later.rolled, of_day.plus_3)
            else later.rolled
        end as issued_on
    from known_days as days
    inner join {{ ref('rulebooks') }} as rulebooks
        on days.operating_day between rulebooks.first_day and rulebooks.last_day and rulebooks.market_design = 'nodal'
    cross join kinds
    {{ counted_from('days.operating_day', 'of_day') }}
    {{ counted_from(add_days('days.operating_day', 'kinds.days_after'), 'later') }}
),

-- One invoice nets the statements that are issued on its date.
issues as (
    select
        operating_day, kind, computed.statement, printed.dispute_date,
        coalesce(printed.post_date, printed.invoice_date, computed.issued_on) as issued_on,
        coalesce(printed.post_source, printed.invoice_source, 'computed') as issued_source,
        coalesce(printed.due_date, invoices.due_date) as due_date,
        coalesce(printed.due_source, invoices.due_source) as due_source,
        coalesce(printed.payout_date, invoices.printed_payout_date) as payout_date,
        printed.payout_source
    from computed
    left join {{ ref('printed_dates') }} as printed using (operating_day, kind)
    left join {{ ref('invoice_dates') }} as invoices
        on coalesce(printed.invoice_date, printed.post_date, computed.issued_on) = invoices.invoice_date
)

select
    issues.operating_day, issues.kind, issues.statement, issues.issued_on, issues.issued_source, issues.dispute_date,
    issues.due_date, issues.due_source,
    coalesce(issues.payout_date, of_due.next_day_of_both) as payout_date,
    coalesce(issues.payout_source, case when issues.payout_date is null then 'computed' else 'calendar' end)
        as payout_source
from issues
{{ counted_from('issues.due_date', 'of_due') }}
