-- Protocols 9.14.3: a dispute has one charge type, and days of one month. What is owed is never netted against what was
-- overpaid, since they are in different states.
{{ config(tags='billing') }}

select
    state, min(deadline) as deadline, qse, charge_type, statement, month,
    string_agg(cast(operating_day as string), ', ' order by operating_day) as operating_days, sum(amount) as amount,
    dispute_id, answer
from {{ ref('rpt_claim_days') }}
group by state, qse, charge_type, statement, month, dispute_id, answer
