-- ERCOT's reports list a resource in every hour or run. Where one stops early, starts late or has a gap, an award
-- may be missing. A train's configurations take turns, and pages fill each other's gaps.
with listings as (
    select * from {{ ref('int_report_listings') }}
),

-- The hours that the day is known to have. A run of the hour before may reach into an hour's first interval.
evidence as (
    select inputs.operating_day, hours.hour_ending as first_hour_ending, hours.hour_ending as last_hour_ending
    from (
        select operating_day, hour_id from {{ ref('int_capacity_prices') }}
        where market = 'DAM'
        union
        select operating_day, hour_id from {{ ref('int_averages') }}
        where symbol = 'RTxxAWD' and average <> 0 and settlement_interval > 1
    ) as inputs
    inner join {{ ref('hours') }} as hours on inputs.hour_id = hours.hour_id
    union all
    select operating_day, first_hour_ending, last_hour_ending from listings
),

days as (
    select operating_day, min(first_hour_ending) as day_begins, max(last_hour_ending) as day_ends
    from evidence
    group by operating_day
),

reports as (
    select
        *,
        min(first_run_utc) over (partition by operating_day, load_id) as report_begins,
        max(last_run_utc) over (partition by operating_day, load_id) as report_ends
    from listings
),

trains as (
    select
        operating_day, is_sced, min(qse) as qse, min(resource) as resource,
        min(first_hour_ending) as first_hour, max(last_hour_ending) as last_hour,
        min(first_run_utc) > min(report_begins) or max(last_run_utc) < max(report_ends) as lacks_runs,
        count(*) > 1 and min(load_id) = max(load_id) and min(resource) = train and max(resource) = train as has_gap
    from reports
    group by operating_day, is_sced, train
)

select
    {{ warning(
        'dam_report_cut_short',
        'The DAM report lists {resource} only from HE{first_hour} to HE{last_hour}, and its awards in the other hours '
        ~ 'count as zero. Load the whole report.',
        'qse resource'
    ) }}
from trains
inner join days using (operating_day)
where not is_sced and (first_hour > day_begins or last_hour < day_ends)
union all
select
    {{ warning(
        'report_cut_short',
        'The SCED report does not list {resource} in its first or last runs, and its awards there count as zero. '
        ~ 'Load the whole report.',
        'qse resource'
    ) }}
from trains
where lacks_runs
{% for is_sced, code, market in [
    ('not is_sced', 'dam_report_cut_short', 'DAM'), ('is_sced', 'report_cut_short', 'SCED'),
] %}
    union all
    select
        {{ warning(
            code,
            'The ' ~ market ~ ' report leaves {resource} out for a time in the middle of the day, and its awards there '
            ~ 'count as zero. Load the whole report.',
            'qse resource'
        ) }}
    from trains
    where {{ is_sced }} and has_gap
{% endfor %}
