-- Where each statement of a QSE stands: ours = billed + accrued - in_dispute - not_disputed. The last has what differs
-- and is not filed, what ERCOT has answered and not yet repaid, and the cents within the tolerance.
with billed as (
    select operating_day, qse, statement, billed_total, our_total from {{ ref('fct_statements') }}
    where is_latest_version
),

disputed as (
    select operating_day, qse, statement, sum(amount) as amount from {{ ref('fct_disputes') }}
    where status = 'filed'
    group by all
)

select
    operating_day, qse, statement,
    coalesce(billed.billed_total, 0) as billed,
    case when billed.billed_total is null then ours.amount else 0 end as accrued,
    coalesce(disputed.amount, 0) as in_dispute,
    coalesce(billed.billed_total - billed.our_total, 0) - coalesce(disputed.amount, 0) as not_disputed
from {{ ref('rpt_our_statements') }} as ours
full join billed using (operating_day, qse, statement)
left join disputed using (operating_day, qse, statement)
