-- Protocols 6.7: 15-minute prices and awards, weighted from SCED runs by the seconds each has in the interval.
{% set interval = 'operating_day, hour_id, settlement_interval, service' %}

with runs as (
    select * from {{ ref('int_sced_runs') }}
),

awards as (
    select * from {{ ref('int_sced_awards') }}
),

-- Yesterday's report gives a resource the first seconds of today. That is no award of a day whose report is missing.
unreported as (
    select {{ add_days('operating_day', 1) }} as operating_day, resource from {{ ref('int_sced_listings') }}
    except
    select operating_day, resource from {{ ref('int_sced_listings') }}
    except
    select operating_day, resource from awards
),

intervals as (
    select
        {{ interval }},
        sum(seconds) as seconds,
        sum(seconds * {{ as_factor('price') }}) as price_seconds,
        count(*) as run_count,
        max(load_id) as load_id
    from runs
    group by {{ interval }}
),

-- A resource's price weighs each run by t * max(0.001, award), and a run without an award counts too. So
-- every run weighs t * 0.001, and an award adds what it has above that.
resources as (
    select
        runs.operating_day,
        runs.hour_id,
        runs.settlement_interval,
        runs.service,
        awards.qse,
        awards.resource,
        sum(runs.seconds * {{ as_factor('awards.awarded_mw') }}) as award_seconds,
        sum(runs.seconds * {{ as_factor('greatest(awards.awarded_mw - 0.001, 0)') }}) as added_weight,
        sum(runs.seconds * {{ as_factor('greatest(awards.awarded_mw - 0.001, 0)') }} * runs.price)
            as added_weighted_price,
        max(awards.load_id) as load_id
    from runs
    inner join awards on runs.service = awards.service and runs.at_ms = awards.at_ms
    left join unreported on runs.operating_day = unreported.operating_day and awards.resource = unreported.resource
    where unreported.resource is null
    group by runs.operating_day, runs.hour_id, runs.settlement_interval, runs.service, awards.qse, awards.resource
)

select
    {{ interval }}, cast(null as string) as qse, cast(null as string) as resource,
    {{ divide('price_seconds', 'seconds') }} as rtmcpcxx, null as rtxxawd, null as rtmcpcxxr, run_count, load_id
from intervals
union all
select
    {{ interval }},
    resources.qse,
    resources.resource,
    null as rtmcpcxx,
    {{ divide('resources.award_seconds', 'intervals.seconds') }} as rtxxawd,
    {{ divide(
        '0.001 * intervals.price_seconds + resources.added_weighted_price',
        '0.001 * intervals.seconds + resources.added_weight'
    ) }} as rtmcpcxxr,
    intervals.run_count,
    resources.load_id
from resources
inner join intervals using ({{ interval }})
