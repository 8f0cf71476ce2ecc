-- A resource's type, capacity and owner. Each comes from the last resources file that gives it, else from the award
-- reports: the type and DME of the latest day, and the highest limit of any.
with given as (
    select
        *,
        row_number() over (
            partition by resource order by is_own, case when is_own then load_id end, operating_day nulls first, load_id
        ) as place,
        max(load_id) over (partition by resource, is_own, operating_day) as last_load_id
    from ({{ standing_rows('resource_attributes') }}) as standing
)

select
    resource,
    max_by(resource_type, case when resource_type is not null then place end) as resource_type,
    coalesce(
        max_by(capacity_mw, case when is_own and capacity_mw is not null then place end),
        max(case when load_id = last_load_id then capacity_mw end)
    ) as capacity_mw,
    max_by(owner, case when owner is not null then place end) as owner,
    case when bool_or(is_own) then 'resources file' else 'award reports' end as attributes_from
from given
group by resource
