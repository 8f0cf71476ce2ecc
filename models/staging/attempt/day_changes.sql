-- For each day that has input, the last entry of the log that may have changed its values.
-- A load's last entry is its own, or else the unload that withdrew it.
with latest_entries as (
    select load_id, coalesce(withdrawn_at, load_id) as log_position, withdrawn_at is not null as is_withdrawn
    from ({{ logged_loads(source('ercot_raw', 'loads')) }}) as loads
),

covered as (
    select
        coverage.operating_day,
        coverage.kind,
        latest_entries.is_withdrawn,
        case
            when latest_entries.is_withdrawn or coverage.is_unchanged is not true then latest_entries.log_position
        end as log_position
    from {{ source('ercot_raw', 'coverage') }} as coverage
    inner join latest_entries on coverage.load_id = latest_entries.load_id
    where coverage.kind not in ('billed', 'compared_inputs')
),

days as (
    select
        operating_day,
        bool_or(not is_withdrawn) as has_standing_load,
        bool_or(kind = 'samples') as has_samples,
        max(log_position) as log_position,
        max(case when kind in ('samples', 'sced_runs', 'reported_qses') then log_position end) as samples_log_position
    from covered
    group by operating_day
),

resources_files as (
    select
        latest_entries.log_position,
        min(coalesce(resources.first_day, date '1900-01-01')) as first_day,
        max(coalesce(resources.last_day, date '2999-12-31')) as last_day
    from {{ source('ercot_raw', 'resources') }} as resources
    inner join latest_entries on resources.load_id = latest_entries.load_id
    group by latest_entries.log_position
),

reach as ({{ numbers(1, 2, 'days_back') }}),

changes as (
    select operating_day, log_position from days
    union all
    -- Samples carry over midnight, and the snapshot of a deployment over two.
    select days.operating_day, earlier.samples_log_position as log_position
    from days
    cross join reach
    inner join days as earlier
        on earlier.operating_day = {{ add_days('days.operating_day', '-reach.days_back') }}
    where days.has_samples
    union all
    select days.operating_day, resources_files.log_position
    from days
    inner join resources_files on days.operating_day between resources_files.first_day and resources_files.last_day
)

select
    days.operating_day,
    days.has_standing_load,
    max(changes.log_position) as log_position
from days
inner join changes on days.operating_day = changes.operating_day
group by days.operating_day, days.has_standing_load
