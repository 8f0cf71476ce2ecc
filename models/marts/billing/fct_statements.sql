{% set statement = 'operating_day, qse, statement' %}

with totals as (
    select
        *,
        cast(count(*) over (partition by {{ statement }}, next_version) - 1 as int) as versions_missing
    from {{ ref('statement_totals') }}
)

select
    {{ statement }},
    totals.version,
    totals.is_latest as is_latest_version,
    totals.kind,
    totals.issued_on,
    totals.billed_total,
    case when runs.run_number is not null then totals.our_total end as our_total,
    totals.billed_change,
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
    totals.load_id,
    totals.carried_amount,
    totals.versions_missing
from totals
left join {{ ref('compared_runs') }} as runs using (operating_day)
where totals.version is not null
