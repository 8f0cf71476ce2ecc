-- Each resource's type, capacity and owner on a day: from a resources file that covers the day, else from the reports.
-- It has the days on which a report lists it or it has an award. One that no report lists has the days of its file.
with attributes as (
    {{ standing_rows('resource_attributes') }}
),

-- The latest DAM report and the latest SCED report of the day count. Where they differ, SCED is the later news.
reports as (
    select
        attributes.*, coalesce(loads.layout = 'sced_resources', false) as is_sced,
        max(load_id) over (partition by resource, operating_day, loads.layout) as last_load_id
    from attributes
    inner join ({{ described_loads(source('ercot_raw', 'loads')) }}) as loads using (load_id)
    where not attributes.is_own
),

reported as (
    select
        resource, operating_day, max(capacity_mw) as capacity_mw,
        coalesce(max(case when is_sced then resource_type end), max(resource_type)) as resource_type,
        coalesce(max(case when is_sced then owner end), max(owner)) as owner
    from reports
    where load_id = last_load_id
    group by resource, operating_day
),

own as (
    select * from {{ ref('resource_file_days') }}
),

-- A battery is the same under its old name and its new one, so a row for either speaks for both.
other_names as (
    select
        {{ unit_of('resource') }} as unit, {{ has_new_name('resource') }} as is_new, operating_day,
        {{ only_one('own_owner') }} as own_owner, max(owned_from) as owned_from,
        {{ only_one('own_asset') }} as own_asset, max(own_capacity_mw) as own_capacity_mw,
        count(own_resource_type) > 0 as has_type
    from own
    left join (
        select resource, max(resource_type) as resource_type from reported
        group by resource
    ) as types using (resource)
    where
        {{ is_storage('resource', 'coalesce(own_resource_type, types.resource_type)') }}
        and not {{ has_load_name('resource') }}
    group by {{ unit_of('resource') }}, {{ has_new_name('resource') }}, operating_day
),

last_owned as (
    select resource, max(last_day) as last_day from {{ ref('resource_terms') }}
    where owner is not null
    group by resource
),

days as (
    select
        resource, operating_day, max(qse) as qse, bool_or(is_in_service) as is_in_service, count(qse) > 0 as has_award
    from (
        select resource, operating_day, null as qse, true as is_in_service from reported
        union all
        select resource, operating_day, qse, is_latest as is_in_service from {{ ref('resource_earnings') }}
        union all
        select resource, operating_day, null as qse, true as is_in_service from own
        where resource not in (select known.resource from reported as known)
    ) as mentions
    group by resource, operating_day
),

so_far as (
    select
        resource, operating_day, days.is_in_service, days.has_award, coalesce(days.qse, named.qse) as qse,
        reported.resource_type, reported.owner,
        max(reported.capacity_mw) over (
            partition by resource, year(operating_day), month(operating_day) order by operating_day
        ) as capacity_mw
    from days
    left join reported using (resource, operating_day)
    left join (
        select resource, operating_day, max_by(qse, load_id) as qse from ({{ standing_rows('reported_qses') }}) as shown
        group by resource, operating_day
    ) as named using (resource, operating_day)
),

carried as (
    select
        resource, operating_day, is_in_service, has_award,
        {% for column in ['qse', 'resource_type', 'owner'] %}
            {{ nearest(column) }} as {{ column }},
        {% endfor %}
        -- A month may begin with an outage.
        coalesce({{ nearest('nullif(capacity_mw, 0)') }}, max(capacity_mw) over (partition by resource)) as capacity_mw
    from so_far
),

-- Of the rows of a battery's two names, the one that starts later gives the owner. An end under the new name is an end.
combined as (
    select
        carried.*, own.owner_rank,
        coalesce(own.own_resource_type, carried.resource_type, case
            when other_names.has_type and other_names.is_new then 'PWRSTR'
            when other_names.has_type then 'ESR'
        end) as known_type,
        coalesce(own.own_capacity_mw, carried.capacity_mw, other_names.own_capacity_mw) as known_mw,
        coalesce(own.own_asset, other_names.own_asset) as own_asset,
        coalesce(case
            when other_names.owned_from > coalesce(own.owned_from, case
                when not other_names.is_new and last_owned.last_day < carried.operating_day then last_owned.last_day
            end, date '1800-01-01') then other_names.own_owner
        end, own.own_owner) as own_owner
    from carried
    left join own on carried.resource = own.resource and carried.operating_day = own.operating_day
    left join last_owned on carried.resource = last_owned.resource
    left join other_names
        on
            carried.operating_day = other_names.operating_day and {{ unit_of('carried.resource') }} = other_names.unit
            and {{ has_new_name('carried.resource') }} <> other_names.is_new
            and {{ is_storage('carried.resource', 'coalesce(own.own_resource_type, carried.resource_type)') }}
            and not {{ has_load_name('carried.resource') }}
)

select
    resource, operating_day, is_in_service, has_award, qse, resource_type as reported_type, known_type as resource_type,
    known_mw as capacity_mw, coalesce(own_owner, owner) as owner, own_owner, owner_rank, own_asset
from combined
where operating_day in (select runs.operating_day from {{ ref('runs') }} as runs)
