-- What each day wants of earlier days. A run keeps what it lacked, and the day is settled again when that
-- has arrived. What a run did have is not kept here, so a correction to it starts no new run.
with known_days as (
    select operating_day as earlier_day, true as is_known from {{ ref('day_changes') }}
    where has_standing_load
),

history as (
    select * from {{ ref('stg_zonal_other_days') }}
),

shared_hours as (
    select operating_day, hour_id, true as is_met from {{ ref('int_zonal_shares') }}
    where hlrsweek is not null
    union
    select operating_day, hour_id, true as is_met from {{ ref('int_zonal_notices') }}
),

planned_services as (
    select operating_day, hour_id
    from {{ ref('int_values') }} as inputs
    inner join {{ ref('stg_days') }} as days using (operating_day)
    where inputs.symbol in ('xxPLAN', 'COBxx')
    group by operating_day, hour_id, inputs.service, days.uses_own_day_share
    having bool_or(inputs.symbol = 'xxPLAN') and (days.uses_own_day_share or not bool_or(inputs.symbol = 'COBxx'))
),

planned_hours as (
    select distinct operating_day, hour_id from planned_services
),

reach as ({{ numbers(1, 400, 'days_back') }}),

counted_resources as (
    select
        factors.operating_day,
        factors.resource,
        {{ add_days('factors.operating_day', '-reach.days_back') }} as earlier_day
    from {{ ref('int_zonal_oom_factors') }} as factors
    inner join reach on {{ add_days('factors.operating_day', '-reach.days_back') }} >= factors.first_day
    where not factors.is_loaded
),

uses as (
    select distinct operating_day as earlier_day, resource, true as is_used from history
    where determinant = 'COOMRP' and value > 0
),

measured_units as (
    select units.operating_day, units.resource, {{ add_days('units.operating_day', '-reach.days_back') }} as earlier_day
    from (
        select distinct operating_day, resource, window_hours from {{ ref('int_zonal_availability') }}
        where not is_loaded
    ) as units
    inner join reach on (reach.days_back - 1) * 24 < units.window_hours
),

availability as (
    select operating_day as earlier_day, resource, count(distinct hour_id) as hours from history
    where determinant in ('AVAILPLANCAP', 'AVAILSYNC', 'AVAILBLK')
    group by operating_day, resource
),

day_lengths as (
    select operating_day as earlier_day, count(*) as hours from {{ ref('hours') }}
    group by operating_day
),

needs as (
    select operating_day, hours.earlier_day, concat('share ', cast(hour_id as string)) as need, shared.is_met
    from planned_hours
    inner join {{ ref('stg_zonal_same_hours') }} as hours using (operating_day, hour_id)
    left join shared_hours as shared using (operating_day, hour_id)
    union all
    select
        operating_day,
        {{ add_days('operating_day', -1) }} as earlier_day,
        concat('price ', service, ' ', cast(hour_id as string)) as need,
        mcpc is not null as is_met
    from {{ ref('int_zonal_cleared_prices') }}
    where is_fallback
    union all
    select
        measured_units.operating_day,
        earlier_day,
        concat('availability ', resource) as need,
        availability.hours = day_lengths.hours as is_met
    from measured_units
    left join availability using (earlier_day, resource)
    left join day_lengths using (earlier_day)
)

select operating_day, earlier_day, need, is_met is true as is_met, is_met is not true as is_lacking
from needs
union all
-- A day that is loaded and shows no use lacks nothing, but only a use makes a difference.
select
    counted_resources.operating_day,
    earlier_day,
    concat('use ', resource) as need,
    uses.is_used is true as is_met,
    known_days.is_known is not true as is_lacking
from counted_resources
left join uses using (earlier_day, resource)
left join known_days using (earlier_day)
