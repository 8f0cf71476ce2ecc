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

select
    resource, ranked.qse, ranked.first_day, ranked.last_day, attributes.resource_type, attributes.capacity_mw,
    attributes.owner, attributes.attributes_from
from ranked
left join {{ ref('resource_attributes') }} as attributes using (resource)
where ranked.place = 1
