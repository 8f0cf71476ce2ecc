-- Where each statement of a QSE stands: ours = billed + accrued - in_dispute - not_disputed. The last has what differs
-- and is not filed, what ERCOT has answered and not yet repaid, and the cents within the tolerance.
with parts as (
    select
        operating_day, qse, statement, amount as ours, null as billed_total, null as difference, null as disputed
    from {{ ref('rpt_our_statements') }}
    union all
    select
        operating_day, qse, statement, null as ours, billed_total, billed_total - our_total as difference,
        null as disputed
    from {{ ref('fct_statements') }}
    where is_latest_version
    union all
    select operating_day, qse, statement, null as ours, null as billed_total, null as difference, amount as disputed
    from {{ ref('fct_disputes') }}
    where status = 'filed'
)

select
    operating_day, qse, statement,
    coalesce(sum(billed_total), 0) as billed,
    case when count(billed_total) = 0 then sum(ours) else 0 end as accrued,
    coalesce(sum(disputed), 0) as in_dispute,
    coalesce(sum(difference), 0) - coalesce(sum(disputed), 0) as not_disputed
from parts
group by operating_day, qse, statement
