-- Protocols 6.8.2.1: PFOOMRP falls with the number of earlier days on which the resource was used out of merit.
with resources as (
    select
        operating_day,
        qse,
        resource,
        {{ loaded('PFOOMRP') }} as loaded_factor,
        {{ add_days('operating_day', '-' ~ whole_constant('oom_days_back')) }} as first_day
    from {{ ref('int_values') }}
    where symbol in ('COOMRP', 'PFOOMRP')
    group by operating_day, qse, resource
    having bool_or(symbol = 'COOMRP')
),

uses as (
    select distinct operating_day as used_day, resource
    from {{ ref('int_zonal_other_days') }}
    where determinant = 'COOMRP' and value > 0
),

counted as (
    select
        resources.operating_day,
        resources.qse,
        resources.resource,
        resources.loaded_factor,
        resources.first_day,
        count(uses.used_day) as use_count
    from resources
    left join uses
        on
            resources.resource = uses.resource
            and resources.first_day <= uses.used_day
            and resources.operating_day > uses.used_day
    group by resources.operating_day, resources.qse, resources.resource, resources.loaded_factor, resources.first_day
)

select
    operating_day,
    qse,
    resource,
    first_day,
    use_count,
    loaded_factor is not null as is_loaded,
    case
        when loaded_factor is not null then loaded_factor
        when use_count <= {{ constant('oom_few_uses') }} then {{ constant('oom_few_factor') }}
        when use_count <= {{ constant('oom_some_uses') }} then {{ constant('oom_some_factor') }}
        else {{ constant('oom_many_factor') }}
    end as factor  -- PFOOMRP
from counted
