-- What resources files say of a resource on each settled day. The later load wins, and then the row that starts later.
select
    terms.resource, days.operating_day,
    {% for column in ['resource_type', 'capacity_mw', 'asset'] %}
        max_by({{ column }}, case when {{ column }} is not null then place end) as own_{{ column }},
    {% endfor %}
    max_by(owner, case when owner is not null and edited_by_load_id is null then place end) as own_owner,
    max(case when owner is not null and edited_by_load_id is null then place end) as owner_rank
from {{ ref('resource_terms') }} as terms
inner join (select distinct operating_day from {{ ref('runs') }}) as days
    on
        days.operating_day >= coalesce(terms.first_day, date '1900-01-01')
        and days.operating_day <= coalesce(terms.last_day, date '2999-12-31')
group by terms.resource, days.operating_day
