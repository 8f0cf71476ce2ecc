with ranked as (
    select
        resource,
        qse,
        min(operating_day) over (partition by resource) as first_day,
        operating_day as last_day,
        row_number() over (partition by resource order by operating_day desc, attempt_id desc, qse asc) as place
    from {{ ref('run_names') }}
    where resource is not null
)

select resource, qse, first_day, last_day
from ranked
where place = 1
