-- When each step of a statement was issued, is paid, and can last be disputed (Protocols 9.14.2).
-- Where the date of issue is not known, that of the batch stands for it, so that no deadline is too late.
{% set statement = 'operating_day, qse, statement' %}
{% set identity = 'step, version, next_version, version_name, is_latest, kind, channel, load_id, own_date, '
    ~ 'is_batch_date, statement_id, statement_total, net_amount, invoice_id' %}

with resettlements as (
    select operating_day, kind, channel, max(post_date) as post_date, max(dispute_date) as dispute_date
    from ({{ last_loaded('calendar_rows', 'operating_day, kind, channel') }}) as calendar_rows
    where kind like '%resettlement'
    group by operating_day, kind, channel
),

issues as (
    select
        {{ statement }}, {{ identity }}, versions.due_date, versions.payout_date,
        schedule.issued_on as scheduled_on, schedule.due_date as scheduled_due_date,
        schedule.payout_date as scheduled_payout_date,
        coalesce(schedule.dispute_date, resettlements.dispute_date) as dispute_date,
        coalesce(
            versions.invoice_date,
            resettlements.post_date,
            case
                when schedule.issued_source <> 'computed' then schedule.issued_on
                when versions.is_batch_date then greatest(schedule.issued_on, versions.own_date)
            end,
            versions.own_date,
            schedule.issued_on
        ) as issued_on
    from {{ ref('statement_chain') }} as versions
    left join {{ ref('billing_schedule') }} as schedule using (operating_day, statement, kind)
    left join resettlements using (operating_day, kind, channel)
),

-- Of a DAM resettlement, a true-up and what follows it, only the change can be disputed.
limited as (
    select
        issues.*,
        real_time.date as real_time_deadline,
        issues.kind in ('dam_resettlement', 'rtm_true_up')
        or coalesce(issues.kind = 'rtm_resettlement' and issues.issued_on > real_time.date, false) as is_change_only,
        coalesce(
            issues.due_date, case when issues.issued_on = issues.scheduled_on then issues.scheduled_due_date end,
            invoices.due_date
        ) as paid_in_on,
        coalesce(
            issues.payout_date, case when issues.issued_on = issues.scheduled_on then issues.scheduled_payout_date end,
            invoices.printed_payout_date
        ) as paid_out_on
    from issues
    left join {{ ref('dim_billing_dates') }} as real_time
        on issues.operating_day = real_time.operating_day and real_time.event = 'rtm_dispute'
    left join {{ ref('invoice_dates') }} as invoices on issues.issued_on = invoices.invoice_date
)

select
    {{ statement }}, {{ identity }}, issued_on, is_change_only, paid_in_on as due_date,
    coalesce(paid_out_on, of_due.next_day_of_both) as payout_date,
    case
        when real_time_deadline is null then null  -- The zonal cycle is not covered.
        when kind = 'dam' or is_change_only then coalesce(dispute_date, of_issue.plus_10)
        else real_time_deadline
    end as deadline
from limited
{{ counted_from('limited.issued_on', 'of_issue') }}
{{ counted_from('limited.paid_in_on', 'of_due') }}
