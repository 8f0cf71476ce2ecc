-- Protocols 6.7.3: the spans in which a deployed load keeps the NPF and LPC it had before. A span runs from a
-- deployment until 180 minutes after its recall, and a new deployment within that time continues it.
{% set hold_ms = 180 * 60 * 1000 %}

with reach as (
    select 0 as days_back
    union all
    select 1 as days_back
),

flags as (
    select days.operating_day, samples.qse, samples.resource, samples.at_ms, samples.deployed
    from {{ ref('int_days') }} as days
    cross join reach
    inner join {{ ref('int_deployment_flags') }} as samples
        on samples.operating_day = {{ add_days('days.operating_day', '-reach.days_back') }}
),

states as (
    select
        *,
        coalesce(lag(deployed) over (partition by operating_day, qse, resource order by at_ms), 0) as was_deployed
    from flags
),

switches as (
    select
        *,
        lag(at_ms) over (partition by operating_day, qse, resource order by at_ms) as switched_before_ms,
        lead(at_ms) over (partition by operating_day, qse, resource order by at_ms) as switched_next_ms
    from states
    where deployed <> was_deployed
),

deployments as (
    select
        operating_day,
        qse,
        resource,
        at_ms,
        -- One that is not recalled lasts beyond the days in view.
        coalesce(switched_next_ms, at_ms + 3 * 86400000) + {{ hold_ms }} as released_ms,
        sum(case when at_ms - switched_before_ms < {{ hold_ms }} then 0 else 1 end)
            over (partition by operating_day, qse, resource order by at_ms) as event_number
    from switches
    where deployed = 1
)

select
    operating_day,
    qse,
    resource,
    min(at_ms) as deployed_ms,
    max(released_ms) as released_ms
from deployments
group by operating_day, qse, resource, event_number
