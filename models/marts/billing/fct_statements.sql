{% set statement = 'operating_day, qse, statement' %}

with sums as (
    select
        {{ statement }}, version,
        sum(case when difference is not null then billed_amount end) as billed_total,
        sum(case when difference is not null then our_amount end) as our_total,
        sum(case when difference is null then billed_amount end) as unchecked_total
    from {{ ref('statement_lines') }}
    group by {{ statement }}, version
),

totals as (
    select
        versions.*,
        {{ as_money('coalesce(sums.billed_total, 0)') }} as billed_total,
        {{ as_money('coalesce(sums.our_total, 0)') }} as our_total,
        {{ as_money('coalesce(sums.unchecked_total, 0)') }} as unchecked_total,
        versions.version = 1 and versions.kind in ('dam', 'rtm_initial') as is_first
    from {{ ref('statement_dates') }} as versions
    left join sums using ({{ statement }}, version)
)

select
    {{ statement }},
    totals.version,
    totals.is_latest as is_latest_version,
    totals.kind,
    totals.issued_on,
    totals.billed_total,
    case when runs.run_number is not null then totals.our_total end as our_total,
    {{ as_money(
        'billed_total - case when is_first then 0 else lag(billed_total) over (partition by ' ~ statement
        ~ ' order by totals.version) end'
    ) }} as billed_change,
    totals.unchecked_total,
    totals.statement_total,
    totals.net_amount,
    totals.deadline,
    totals.due_date,
    totals.payout_date,
    totals.channel,
    totals.statement_id,
    totals.invoice_id,
    runs.run_number,
    totals.load_id
from totals
left join (
    select operating_day, run_number from {{ ref('runs') }}
    where is_latest
) as runs using (operating_day)
