-- Whether a resource's real-time award is known, in each interval in which it has a day-ahead award or its SCED reports
-- lack a run. It is known if one is loaded, zero included, if its reports have every run, or if an extract has its row.
-- A PCxx that is loaded without its resources is judged by its QSE.
{% set time = 'operating_day, hour_id, settlement_interval' %}
{% set hourly = 'operating_day, hour_id, service, qse' %}

with listings as (
    select distinct operating_day, service, qse, resource, train from {{ ref('int_sced_listings') }}
),

days as (
    select operating_day, operating_day in (select listings.operating_day from listings) as has_reports
    from {{ ref('int_rtc_intervals') }}
    group by operating_day
),

day_ahead as (
    select {{ hourly }}, resource, awarded_mw
    from {{ ref('int_resource_awards') }}
    where family = 'rtc' and market = 'DAM' and awarded_mw <> 0
    union all
    select {{ hourly }}, cast(null as string) as resource, loaded_mw as awarded_mw
    from {{ ref('int_capacity_payments') }}
    where family = 'rtc' and resources_mw is null and loaded_mw <> 0
),

-- Where only the run of the day before is lacking, a resource without an award loses nothing.
gaps as (
    select
        {{ time }}, service, listings.qse, listings.resource,
        lacking.is_cut_short or awarded.has_award is not null as matters
    from {{ ref('int_sced_gaps') }} as lacking
    inner join listings using (operating_day, service, train)
    left join (
        select distinct operating_day, service, train, true as has_award from {{ ref('int_sced_awards') }}
    ) as awarded using (operating_day, service, train)
),

asked as (
    select {{ time }}, service, qse, resource, {{ as_quantity('sum(awarded_mw)') }} as day_ahead_mw
    from (
        select {{ time }}, service, qse, resource, awarded_mw
        from day_ahead
        inner join {{ ref('int_intervals') }} using (operating_day, hour_id)
        union all
        select {{ time }}, service, qse, resource, 0 as awarded_mw from gaps
        where matters
    ) as both_kinds
    group by {{ time }}, service, qse, resource
),

-- What is said of a resource is said of its plant, and of its QSE.
{% for name, rows, keys in [
    ('loaded', ref('int_rtc_awards'), time), ('lacking', 'gaps', time),
    ('listed', 'listings', 'operating_day'), ('extracted', ref('int_rtc_extract_awards'), 'operating_day'),
] %}
    {{ name }} as (
        select {{ keys }}, service, plants.plant as holder, true as is_{{ name }}
        from {{ rows }}
        inner join {{ ref('int_rtc_plants') }} as plants using (operating_day, resource)
        union
        select {{ keys }}, service, concat('QSE ', qse) as holder, true as is_{{ name }} from {{ rows }}
    ),
{% endfor %}

judged as (
    select
        {{ time }}, service, held.qse, held.resource, held.day_ahead_mw, days.has_reports,
        settled.is_settled is not null as is_settled,
        coalesce(is_loaded, is_extracted, is_listed and has_runs and is_lacking is null, false) as is_known
    from (
        select asked.*, coalesce(plants.plant, concat('QSE ', asked.qse)) as holder
        from asked
        left join {{ ref('int_rtc_plants') }} as plants
            on asked.operating_day = plants.operating_day and asked.resource = plants.resource
    ) as held
    inner join days using (operating_day)
    left join (select *, true as is_settled from {{ ref('int_rtc_intervals') }}) as settled using ({{ time }})
    left join (
        select distinct {{ time }}, service, true as has_runs from {{ ref('int_sced_runs') }}
    ) as runs using ({{ time }}, service)
    left join loaded using ({{ time }}, service, holder)
    left join lacking using ({{ time }}, service, holder)
    left join listed using (operating_day, service, holder)
    left join extracted using (operating_day, service, holder)
)

-- ERCOT has three SCED reports, and one may be missing or cut short. In our own layouts, people leave zeros out.
select
    {{ time }}, service, qse, resource, day_ahead_mw,
    case
        when not is_settled then 'not_settled'
        when is_known then 'known'
        when has_reports then 'left_out'
        else 'taken_as_zero'
    end as coverage
from judged
