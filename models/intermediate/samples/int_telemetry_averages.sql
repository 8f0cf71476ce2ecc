-- Protocols 6.7.3: hourly time-weighted means of telemetry. A sample holds until the next one of its series.
{% set series = 'operating_day, determinant, qse, resource' %}

with samples as (
    select * from {{ ref('int_telemetry_samples') }}
),

hours as (
    select distinct operating_day, hour_id from {{ ref('int_intervals') }}
),

days as (
    select
        hours.operating_day,
        cast(min(hours.hour_id) as bigint) * 3600000 as starts_ms,
        cast(max(hours.hour_id) + 1 as bigint) * 3600000 as ends_ms
    from hours
    inner join {{ ref('int_days') }} as due on hours.operating_day = due.operating_day
    group by hours.operating_day
),

series_days as (
    select
        {{ series }},
        is_load_power,
        count(*) as sample_count,
        max(at_ms) as last_ms,
        max_by(value, at_ms) as closing_value,
        max(load_id) as load_id
    from samples
    group by {{ series }}, is_load_power
),

yesterdays as (
    select
        today.operating_day,
        today.determinant,
        today.is_load_power,
        today.qse,
        today.resource,
        yesterday.operating_day as yesterday,
        yesterday.last_ms,
        yesterday.closing_value
    from series_days as today
    inner join series_days as yesterday
        on
            yesterday.operating_day = {{ add_days('today.operating_day', -1) }}
            and today.determinant = yesterday.determinant
            and today.qse = yesterday.qse
            and today.resource is not distinct from yesterday.resource
),

-- A series starts from its last sample of the day before. NPF and LPC bring that whole day, and the value it
-- started from, since a deployment may have frozen them there.
timeline as (
    select {{ series }}, is_load_power, at_ms, value from samples
    union all
    select {{ series }}, is_load_power, last_ms as at_ms, closing_value as value
    from yesterdays
    where not is_load_power
    union all
    select
        yesterdays.operating_day,
        samples.determinant,
        samples.qse,
        samples.resource,
        samples.is_load_power,
        samples.at_ms,
        samples.value
    from yesterdays
    inner join samples
        on
            yesterdays.determinant = samples.determinant
            and yesterdays.qse = samples.qse
            and yesterdays.resource = samples.resource
            and yesterdays.yesterday = samples.operating_day
    where yesterdays.is_load_power
    union all
    select
        {{ add_days('operating_day', 1) }} as operating_day,
        determinant,
        qse,
        resource,
        is_load_power,
        last_ms as at_ms,
        closing_value as value
    from yesterdays
    where is_load_power
),

-- A sample taken during a deployment takes effect when the load is released.
deferred as (
    select
        timeline.*,
        coalesce(deployments.released_ms, timeline.at_ms) as effective_ms
    from timeline
    left join {{ ref('int_deployments') }} as deployments
        on
            timeline.operating_day = deployments.operating_day
            and timeline.qse = deployments.qse
            and timeline.resource = deployments.resource
            and timeline.is_load_power
            and timeline.at_ms >= deployments.deployed_ms
            and timeline.at_ms < deployments.released_ms
),

spans as (
    select
        {{ series }},
        deferred.value,
        greatest(deferred.effective_ms, days.starts_ms) as from_ms,
        least(
            lead(deferred.effective_ms, 1, 9999999999999)
                over (partition by {{ series }} order by deferred.effective_ms, deferred.at_ms),
            days.ends_ms
        ) as to_ms
    from deferred
    inner join days using (operating_day)
),

-- Spans that begin and end in the same hours are added up first. Nearly all lie within one.
grouped_spans as (
    select
        {{ series }},
        {{ whole_quotient('from_ms', 3600000) }} as first_hour_id,
        {{ whole_quotient('to_ms - 1', 3600000) }} as last_hour_id,
        sum(value * (to_ms - from_ms)) as area,
        max(value) as value,
        min(from_ms) as from_ms,
        max(to_ms) as to_ms
    from spans
    where to_ms > from_ms
    group by
        {{ series }},
        {{ whole_quotient('from_ms', 3600000) }},
        {{ whole_quotient('to_ms - 1', 3600000) }}
),

areas as (
    select
        today.operating_day,
        hours.hour_id,
        today.determinant,
        today.is_load_power,
        today.qse,
        today.resource,
        today.sample_count,
        today.load_id,
        coalesce(sum(
            case
                when spans.first_hour_id = spans.last_hour_id then spans.area
                else spans.value * (
                    least(spans.to_ms, cast(hours.hour_id + 1 as bigint) * 3600000)
                    - greatest(spans.from_ms, cast(hours.hour_id as bigint) * 3600000)
                )
            end
        ), 0) as area
    from series_days as today
    inner join days on today.operating_day = days.operating_day
    inner join hours on today.operating_day = hours.operating_day
    left join grouped_spans as spans
        on
            today.operating_day = spans.operating_day
            and today.determinant = spans.determinant
            and today.qse = spans.qse
            and today.resource is not distinct from spans.resource
            and hours.hour_id between spans.first_hour_id and spans.last_hour_id
    group by
        today.operating_day, hours.hour_id, today.determinant, today.is_load_power, today.qse, today.resource,
        today.sample_count, today.load_id
)

select
    operating_day,
    hour_id,
    cast(null as int) as settlement_interval,
    determinant,
    qse,
    resource,
    case
        when is_load_power then {{ divide('area', 3600000) }}
        else {{ with_12_places(divide('area', 3600000, places=1)) }}
    end as average,
    sample_count,
    load_id
from areas
