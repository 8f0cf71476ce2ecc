-- Generators, storage and loads each have a DAM report and a SCED report. One of a pair is missing if the day's other
-- market knows no plant of a report, and none of its types. Day-ahead awards in our own layouts leave zeros out, so
-- beside them no DAM report is expected.
with listings as (
    select operating_day, load_id, is_sced, qse, resource, plants.plant, plants.resource_type
    from {{ ref('int_report_listings') }}
    inner join {{ ref('int_rtc_plants') }} as plants using (operating_day, resource)
),

traits as (
    select operating_day, load_id, is_sced, plant as trait from listings
    union
    select operating_day, load_id, is_sced, concat('type ', resource_type) as trait from listings
    where resource_type is not null
),

paired as (
    select distinct own.operating_day, own.load_id, true as is_paired
    from traits as own
    inner join (select distinct operating_day, is_sced, trait from traits) as other
        on own.operating_day = other.operating_day and own.trait = other.trait and own.is_sced <> other.is_sced
),

-- A report that an earlier format loaded has no listings, but its resources have awards.
own_awards as (
    select distinct staged.operating_day, true as has_own_awards
    from {{ ref('stg_values') }} as staged
    where
        staged.family = 'rtc' and staged.symbol in ('PCxxR', 'PCxx')
        and staged.load_id not in (select listings.load_id from listings)
),

unpaired as (
    select distinct operating_day, is_sced, qse, resource, has_own_awards
    from listings
    left join paired using (operating_day, load_id)
    left join own_awards using (operating_day)
    where is_paired is null
),

reported as (
    select distinct operating_day, resource, true as is_reported from {{ ref('int_sced_listings') }}
)

select
    {{ warning(
        'dam_report_missing',
        '{resource} is in a SCED report whose DAM report is missing, so it has no day-ahead award to be paid for or '
        ~ 'to buy back. Load the DAM report: generation, storage or load.',
        'qse resource'
    ) }}
from unpaired
where is_sced and has_own_awards is null
union all
select
    {{ warning(
        'sced_report_missing',
        '{resource} is in a DAM report whose SCED report is missing, so it has no real-time revenue. Load the SCED '
        ~ 'report: generation, storage or load.',
        'qse resource'
    ) }}
from unpaired
left join reported using (operating_day, resource)
where not is_sced and is_reported is null and operating_day in (select days.operating_day from reported as days)
