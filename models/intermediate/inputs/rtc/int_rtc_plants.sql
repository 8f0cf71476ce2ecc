-- The resources that speak for one another in real time. A combined-cycle train may run in another configuration than
-- it was awarded in. And on the first day of co-optimization, SCED had new names for batteries and the DAM the old.
{{ config(materialized='table') }}
{% set positions = "select operating_day, log_position from " ~ ref('stg_days') ~ " where family = 'rtc'" %}

with listings as (
    {{ rows_of_standing_loads('listings', positions) }}
),

resources as (
    select operating_day, resource from {{ ref('int_values') }}
    where family = 'rtc' and symbol in ('PCxxR', 'RTxxAWD')
    union
    select operating_day, resource from {{ ref('int_sced_listings') }}
    union
    select operating_day, resource from listings
),

types as (
    select operating_day, resource, max_by(resource_type, load_id) as resource_type
    from ({{ rows_of_standing_loads('resource_attributes', positions) }}) as reported
    where resource_type is not null and not is_own
    group by operating_day, resource
),

industrial as (
    select distinct operating_day, resource, is_industrial from listings
    where is_industrial
),

described as (
    select
        operating_day,
        resource,
        types.resource_type,
        {{ site_of('resource') }} as site,
        {{ is_storage('resource', 'types.resource_type') }} as is_storage,
        coalesce(types.resource_type = 'LOAD', instr(resource, '_LD') > 0) and is_industrial is null as may_charge
    from resources
    left join types using (operating_day, resource)
    left join industrial using (operating_day, resource)
),

first_days as (
    select min(first_day) as operating_day, true as is_first_day from {{ ref('rulebooks') }}
    where family = 'rtc'
)

select
    operating_day,
    resource,
    resource_type,
    case
        when is_first_day and (is_storage or may_charge) and bool_or(is_storage) over (partition by operating_day, site)
            then concat('site ', site)
        else {{ train_of('resource') }}
    end as plant
from described
left join first_days using (operating_day)
