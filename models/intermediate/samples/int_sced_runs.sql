-- Protocols 6.7: the seconds that each SCED run of a service has in each interval. A run lasts until the next,
-- 60 minutes at most, and the last run of the day before reaches into a day that has runs.
-- On a day with no RTMCPCxxS of a service, the timestamps of the SCED reports are its runs, and have no price.
with candidates as (
    select operating_day, service, at_ms, price + coalesce(adder, 0) as price, load_id from {{ ref('int_sced_prices') }}
    where price is not null
    union all
    select reported.operating_day, services.service, reported.at_ms, null as price, reported.load_id
    from {{ ref('int_sced_reports') }} as reported
    cross join {{ ref('services') }} as services
),

days_with_runs as (
    select candidates.operating_day, candidates.service, count(candidates.price) > 0 as is_priced
    from candidates
    inner join {{ ref('int_days') }} as days on candidates.operating_day = days.operating_day
    group by candidates.operating_day, candidates.service
),

reach as (
    select 0 as days_back
    union all
    select 1 as days_back
),

runs as (
    select
        days_with_runs.operating_day,
        candidates.service,
        candidates.at_ms,
        candidates.price,
        candidates.load_id,
        {{ whole_quotient('candidates.at_ms', 1000) }} as from_second
    from days_with_runs
    cross join reach
    inner join candidates
        on
            days_with_runs.service = candidates.service
            and candidates.operating_day = {{ add_days('days_with_runs.operating_day', '-reach.days_back') }}
            and days_with_runs.is_priced = (candidates.price is not null)
),

spans as (
    select
        *,
        least(
            coalesce(lead(from_second) over (partition by operating_day, service order by at_ms), from_second + 3600),
            from_second + 3600
        ) as to_second
    from runs
),

intervals as (
    select *, cast(slot as bigint) * 900 as from_second from {{ ref('int_intervals') }}
)

select
    intervals.operating_day,
    intervals.hour_id,
    intervals.settlement_interval,
    spans.service,
    spans.at_ms,
    spans.price,  -- RTMCPCxxS + RTRDPAxxS
    cast(
        least(spans.to_second, intervals.from_second + 900) - greatest(spans.from_second, intervals.from_second) as int
    ) as seconds,
    spans.load_id
from spans
inner join intervals
    on
        spans.operating_day = intervals.operating_day
        and spans.from_second < intervals.from_second + 900
        and spans.to_second > intervals.from_second
where spans.to_second > spans.from_second
