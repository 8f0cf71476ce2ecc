-- Day-ahead awards of a resource of which real time says nothing, on a day that has real time. ERCOT reports
-- generators, storage and loads in three files, so on a day with SCED reports its real-time award is unknown. With
-- our own layouts only, it is zero. A PCxx that is loaded without its resources is judged by its QSE.
with days as (
    select
        operating_day,
        operating_day in (select listings.operating_day from {{ ref('int_sced_listings') }} as listings) as has_reports
    from {{ ref('int_rtc_intervals') }}
    group by operating_day
),

awards as (
    select operating_day, hour_id, service, qse, resource, awarded_mw
    from {{ ref('int_resource_awards') }}
    where family = 'rtc' and market = 'DAM' and awarded_mw <> 0
    union all
    select operating_day, hour_id, service, qse, cast(null as string) as resource, loaded_mw as awarded_mw
    from {{ ref('int_capacity_payments') }}
    where family = 'rtc' and resources_mw is null and loaded_mw <> 0
),

mentions as (
    select operating_day, service, qse, resource, true as is_listed from {{ ref('int_sced_listings') }}
    union all
    select distinct operating_day, service, qse, resource, false as is_listed from {{ ref('int_rtc_awards') }}
),

holders as (
    select operating_day, service, false as is_qse, resource as holder, is_listed from mentions
    union all
    select operating_day, service, true as is_qse, qse as holder, is_listed from mentions
),

-- A report speaks of the services that it has a column for. In our layouts any award speaks for all of them.
known as (
    select operating_day, service, is_qse, holder from holders
    union
    select unlisted.operating_day, services.service, unlisted.is_qse, unlisted.holder
    from (
        select operating_day, is_qse, holder from holders
        group by operating_day, is_qse, holder
        having not bool_or(is_listed)
    ) as unlisted
    cross join {{ ref('services') }} as services
)

select awards.*, days.has_reports as is_unknown
from awards
inner join days on awards.operating_day = days.operating_day
left join known
    on
        awards.operating_day = known.operating_day and awards.service = known.service
        and (awards.resource is null) = known.is_qse and coalesce(awards.resource, awards.qse) = known.holder
where known.holder is null
