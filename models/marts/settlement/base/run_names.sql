-- The QSEs and resources that each published run has results for.
with names as (
    {% for table in ['run_daily_amounts', 'run_shares', 'run_day_ahead_charges', 'run_allocations'] %}
        select distinct attempt_id, operating_day, qse, cast(null as string) as resource from {{ ref(table) }}
        union all
    {% endfor %}
    {% for table in [
        'run_resource_payments', 'run_listed_charges', 'run_determinants', 'run_averages', 'run_performance'
    ] %}
        select distinct attempt_id, operating_day, qse, resource from {{ ref(table) }}
        {{ '' if loop.last else 'union all' }}
    {% endfor %}
)

select distinct attempt_id, operating_day, names.qse, names.resource
from names
inner join {{ ref('runs') }} using (attempt_id, operating_day)
where names.qse is not null
