-- Protocols 6.6.1.6 of 2026: 15-minute prices and awards, weighted from SCED runs by the seconds each has in the
-- interval. An interval with an unpriced run has no price, and one with a run that a resource's reports lack has no
-- award of it.
{% set interval = 'operating_day, hour_id, settlement_interval, service' %}
{% set of_runs = 'runs.operating_day, runs.hour_id, runs.settlement_interval, runs.service' %}

with runs as (
    select * from {{ ref('int_sced_runs') }}
),

awards as (
    select * from {{ ref('int_sced_awards') }}
),

reports as (
    select distinct load_id from {{ ref('int_sced_listings') }}
),

-- Yesterday's report gives a resource the first seconds of today. That is no award of a day whose report is missing.
unreported as (
    select {{ add_days('operating_day', 1) }} as operating_day, train from {{ ref('int_sced_listings') }}
    except
    select operating_day, train from {{ ref('int_sced_listings') }}
    except
    select operating_day, train from awards
),

intervals as (
    select
        {{ interval }},
        sum(seconds) as seconds,
        case when count(price) = count(*) then sum(seconds * {{ as_factor('price') }}) end as price_seconds,
        count(*) as run_count,
        max(load_id) as load_id
    from runs
    group by {{ interval }}
),

resources as (
    select
        {{ of_runs }}, awards.qse, awards.resource, awards.train,
        sum(runs.seconds * {{ as_factor('awards.awarded_mw') }}) as award_seconds,
        count(reports.load_id) = count(*) as is_from_reports,
        max(awards.load_id) as load_id
    from runs
    inner join awards on runs.service = awards.service and runs.at_ms = awards.at_ms
    left join reports on awards.load_id = reports.load_id
    group by {{ of_runs }}, awards.qse, awards.resource, awards.train
),

-- A resource's price weighs each run by t * max(0.001, the award of its train), and a run without an award counts too.
-- So every run weighs t * 0.001, and an award adds what it has above that.
train_awards as (
    select
        service, at_ms, qse, train,
        {{ as_factor('greatest(' ~ as_quantity('sum(awarded_mw)') ~ ' - 0.001, 0)') }} as mw
    from awards
    group by service, at_ms, qse, train
),

trains as (
    select
        {{ of_runs }}, train_awards.qse, train_awards.train,
        sum(runs.seconds * train_awards.mw) as added_weight,
        sum(runs.seconds * train_awards.mw * runs.price) as added_weighted_price
    from runs
    inner join train_awards on runs.service = train_awards.service and runs.at_ms = train_awards.at_ms
    group by {{ of_runs }}, train_awards.qse, train_awards.train
)

select
    {{ interval }}, cast(null as string) as qse, cast(null as string) as resource,
    {{ divide('price_seconds', 'seconds') }} as rtmcpcxx, null as rtxxawd, null as rtmcpcxxr, run_count, load_id
from intervals
union all
select
    {{ interval }},
    qse,
    resources.resource,
    null as rtmcpcxx,
    {{ divide('resources.award_seconds', 'intervals.seconds') }} as rtxxawd,
    {{ divide(
        '0.001 * intervals.price_seconds + trains.added_weighted_price',
        '0.001 * intervals.seconds + trains.added_weight'
    ) }} as rtmcpcxxr,
    intervals.run_count,
    resources.load_id
from resources
inner join intervals using ({{ interval }})
inner join trains using ({{ interval }}, qse, train)
left join {{ ref('int_sced_gaps') }} as gaps using ({{ interval }}, train)
left join (select *, true as is_unreported from unreported) as missing using (operating_day, train)
where missing.is_unreported is null and (gaps.is_cut_short is null or not resources.is_from_reports)
