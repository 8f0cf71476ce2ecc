-- The resources whose revenue each warning of a latest run touches: the one that it names, or else all that have
-- awards of its QSE and service on the day.
with gaps as (
    select operating_day, runs.attempt_id, gaps.qse, gaps.resource, gaps.service, code, message, amount_at_stake
    from {{ ref('run_gaps') }} as gaps
    inner join {{ ref('runs') }} as runs using (operating_day, run_number)
    where runs.is_latest and gaps.touches_revenue
),

general as (
    select distinct attempt_id, operating_day, qse, service, code, message from gaps
    where resource is null
)

select operating_day, qse, resource, service, code, message, amount_at_stake, true as is_its_own from gaps
where resource is not null
union all
select distinct
    general.operating_day, paid.qse, paid.resource, general.service, code, message, null as amount_at_stake,
    false as is_its_own
from general
inner join {{ ref('run_resource_payments') }} as paid
    on general.attempt_id = paid.attempt_id and general.operating_day = paid.operating_day
where coalesce(general.qse = paid.qse, true) and coalesce(general.service = paid.service, true)
