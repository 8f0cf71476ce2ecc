-- The intervals with a run that is in none of the SCED reports that list a resource, or another of its train.
-- Resources in the same reports lack the same runs, so this is worked out once for each set of reports.
{% set time = 'operating_day, hour_id, settlement_interval' %}

with listings as (
    select distinct operating_day, service, train, load_id from {{ ref('int_sced_listings') }}
),

trains as (
    select operating_day, service, train, {{ joined_in_order('cast(load_id as string)') }} as reports
    from listings
    group by operating_day, service, train
),

members as (
    select distinct operating_day, trains.reports, listings.load_id
    from trains
    inner join listings using (operating_day, service, train)
),

reported as (
    select distinct operating_day as run_day, members.reports, stamps.at_ms
    from members
    inner join {{ ref('int_sced_reports') }} as stamps using (operating_day, load_id)
),

listed as (
    select today.*, coalesce(eve.reports, '') as eve_reports
    from trains as today
    left join trains as eve
        on
            today.operating_day = {{ add_days('eve.operating_day', 1) }}
            and today.service = eve.service and today.train = eve.train
),

expected as (
    select
        {{ time }}, service, sets.reports, sets.eve_reports, runs.run_day, runs.at_ms,
        case when runs.run_day = operating_day then sets.reports else sets.eve_reports end as reports_of_run
    from (select distinct operating_day, service, reports, eve_reports from listed) as sets
    inner join {{ ref('int_sced_runs') }} as runs using (operating_day, service)
),

gaps as (
    select
        {{ time }}, service, expected.reports, expected.eve_reports,
        bool_or(expected.run_day = operating_day) as is_cut_short
    from expected
    left join reported
        on
            expected.run_day = reported.run_day and expected.reports_of_run = reported.reports
            and expected.at_ms = reported.at_ms
    where reported.at_ms is null
    group by {{ time }}, service, expected.reports, expected.eve_reports
)

select {{ time }}, service, listed.train, gaps.is_cut_short
from gaps
inner join listed using (operating_day, service, reports, eve_reports)
