-- What resources files say of a resource on each settled day. The later load wins, and then the row that starts later.
select
    {% for column in ['resource_type', 'capacity_mw', 'asset', 'owner'] %}
        max_by({{ column }}, case when {{ column }} is not null then place end) as own_{{ column }},
    {% endfor %}
    max_by(first_day, case when owner is not null then place end) as owned_from,
    max_by(start_rank, case when owner is not null then place end) as owner_rank,
    terms.resource, days.operating_day
from {{ ref('resource_terms') }} as terms
inner join (select distinct operating_day from {{ ref('runs') }}) as days
    on days.operating_day between terms.first_day and terms.last_day
group by terms.resource, days.operating_day
