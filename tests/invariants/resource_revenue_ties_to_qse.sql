-- Protects an owner's revenue. With the remainder, a QSE's resources add up to its charges. Without it, they add up
-- to the payments for their own awards, within half a cent each.
{% set keys = 'operating_day, hour_key, qse, service' %}

with runs as ({{ audited_runs() }}),

resources_awards as (
    select {{ keys }}, market, true as is_of_resources from ({{ audited('fct_determinants') }}) as determinants
    where determinant in ({{ named('PCxx') }}, {{ named('RTPCxx') }})
),

sides as (
    {% for column in ['day_ahead_amount', 'real_time_amount'] %}
        select
            {{ keys }}, {{ loop.first | lower }} as is_day_ahead, {{ column }} as amount,
            resource is not null as is_own
        from ({{ audited('fct_resource_revenue') }}) as revenues
        union all
    {% endfor %}
    select
        {{ keys }}, coalesce(market = 'DAM', false) as is_day_ahead, -charges.amount as amount,
        resources_awards.is_of_resources is true as is_own
    from ({{ audited_charges() }}) as charges
    left join resources_awards using ({{ keys }}, market)
    where charges.symbol in ('PCxxAMT', 'RTPCxxAMT', 'RTxxIMBAMT')
)

select {{ keys }}, is_day_ahead, sum(amount) as difference, sum(case when is_own then amount end) as own_difference
from sides
inner join runs using (operating_day)
group by {{ keys }}, is_day_ahead, runs.family
having
    sum(amount) <> 0
    or (
        (is_day_ahead or runs.family = 'nodal')
        -- A resource's row has all the SASMs of its hour, each rounded.
        and abs(sum(case when is_own then amount end))
        > 0.005 * count(*) * case when is_day_ahead then 1 else count(*) end
    )
