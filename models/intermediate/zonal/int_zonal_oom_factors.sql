-- Protocols 6.8.2.1: PFOOMRP falls with the number of earlier days on which the resource was used out of merit.
with resources as (
    select distinct
        operating_day, qse, resource, oom_factor as loaded_factor,
        {{ add_days('operating_day', '-constants.oom_days_back') }} as first_day
    from {{ ref('int_zonal_resource_capacity') }}
    left join {{ ref('int_zonal_contracts') }} using (operating_day, qse, resource)
    cross join {{ ref('int_zonal_constants') }} as constants
    where instructed_mw is not null
),

counted as (
    select
        resources.operating_day,
        resources.qse,
        resources.resource,
        resources.loaded_factor,
        resources.first_day,
        count(uses.operating_day) as oomuses
    from resources
    left join {{ ref('int_zonal_oom_history') }} as uses
        on
            resources.resource = uses.resource
            and resources.first_day <= uses.operating_day
            and resources.operating_day > uses.operating_day
    group by resources.operating_day, resources.qse, resources.resource, resources.loaded_factor, resources.first_day
)

select
    operating_day, qse, resource, first_day, oomuses,
    loaded_factor is not null as is_loaded,
    case
        when loaded_factor is not null then loaded_factor
        when oomuses <= constants.oom_few_uses then constants.oom_few_factor
        when oomuses <= constants.oom_some_uses then constants.oom_some_factor
        else constants.oom_many_factor
    end as pfoomrp
from counted
cross join {{ ref('int_zonal_constants') }} as constants
