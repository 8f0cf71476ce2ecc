-- Each resource's type, capacity and owner on a day: from a resources file that covers the day, else from the reports.
-- It has the days on which a report lists it or it has an award. One that no report lists has the days of its file.
{% set given = ['resource_type', 'capacity_mw', 'owner', 'asset'] %}

with attributes as (
    {{ standing_rows('resource_attributes') }}
),

-- Formats 1 and 2 kept a last day only beside a QSE.
terms as (
    select load_id, resource, first_day, last_day, {{ given | join(', ') }}
    from ({{ standing_rows('resource_terms') }}) as kept
    union all
    select
        older.load_id, older.resource, older.operating_day as first_day, qses.last_day, older.resource_type,
        older.capacity_mw, older.owner, null as asset
    from attributes as older
    left join {{ source('ercot_raw', 'resources') }} as qses
        on
            older.load_id = qses.load_id and older.resource = qses.resource
            and older.operating_day is not distinct from qses.first_day
    where
        older.is_own
        and older.load_id not in (select newer.load_id from {{ source('ercot_raw', 'resource_terms') }} as newer)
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

term_days as (
    select terms.*, days.operating_day
    from (
        select
            *, row_number() over (order by load_id asc, first_day asc nulls first, last_day desc nulls first) as place
        from terms
    ) as terms
    inner join (select distinct operating_day from {{ ref('runs') }}) as days
        on
            days.operating_day >= coalesce(terms.first_day, date '1900-01-01')
            and days.operating_day <= coalesce(terms.last_day, date '2999-12-31')
),

own as (
    select
        {% for column in given %}
            max_by({{ column }}, case when {{ column }} is not null then place end) as own_{{ column }},
        {% endfor %}
        resource, operating_day
    from term_days
    group by resource, operating_day
),

days as (
    select resource, operating_day, max(qse) as qse, bool_or(is_in_service) as is_in_service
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
        resource, operating_day, days.is_in_service, coalesce(days.qse, named.qse) as qse, reported.resource_type,
        reported.owner,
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
        resource, operating_day, is_in_service,
        {% for column in ['qse', 'resource_type', 'owner'] %}
            {{ nearest(column) }} as {{ column }},
        {% endfor %}
        -- A month may begin with an outage.
        coalesce({{ nearest('nullif(capacity_mw, 0)') }}, max(capacity_mw) over (partition by resource)) as capacity_mw
    from so_far
)

select
    resource, operating_day, carried.is_in_service, carried.qse, carried.resource_type as reported_type,
    coalesce(own.own_resource_type, carried.resource_type) as resource_type,
    coalesce(own.own_capacity_mw, carried.capacity_mw) as capacity_mw,
    coalesce(own.own_owner, carried.owner) as owner, own.own_owner, own.own_asset
from carried
left join own using (resource, operating_day)
where operating_day in (select runs.operating_day from {{ ref('runs') }} as runs)
