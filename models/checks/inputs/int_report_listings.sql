-- The resources that each DAM or SCED report lists on the days of this attempt, unless a later one replaced them.
{% set positions = 'select operating_day, log_position from ' ~ ref('stg_days') %}

with listings as (
    select
        *,
        max(case when is_whole then load_id else 0 end)
            over (partition by operating_day, kind, resource) as first_load_id,
        max(qse) over (partition by operating_day, resource) as reported_qse
    from ({{ rows_of_standing_loads('listings', positions) }}) as standing
),

awarded as (
    select operating_day, resource, max(qse) as awarded_qse
    from {{ ref('int_resource_awards') }}
    where operating_day in (select listings.operating_day from listings)
    group by operating_day, resource
)

select
    operating_day, load_id, kind = 'samples' as is_sced, coalesce(reported_qse, awarded_qse, 'UNKNOWN') as qse,
    resource, {{ train_of('resource') }} as train, first_hour_ending, last_hour_ending, first_run_utc, last_run_utc
from listings
left join awarded using (operating_day, resource)
where load_id >= first_load_id
