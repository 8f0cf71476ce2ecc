-- Protocols 6.6.1.6 of 2026: the seconds that each SCED run of a service has in each interval. A run is a timestamp of
-- the prices or of a report. It lasts until the next, 60 minutes at most, and never takes the price of another.
with prices as (
    select * from {{ ref('int_sced_prices') }}
    where price is not null
),

reported as (
    select reports.operating_day, services.service, reports.at_ms, max(reports.load_id) as load_id
    from {{ ref('int_sced_reports') }} as reports
    cross join {{ ref('services') }} as services
    group by reports.operating_day, services.service, reports.at_ms
),

candidates as (
    select
        operating_day, service, at_ms,
        prices.price + coalesce(prices.adder, 0) as price,
        prices.adder is not null as has_adder,
        reported.load_id is not null as is_reported,
        coalesce(prices.load_id, reported.load_id) as load_id,
        at_ms = max(at_ms) over (partition by operating_day, service) as is_last
    from prices
    full join reported using (operating_day, service, at_ms)
),

days as (
    select operating_day, service, count(price) > 0 as has_prices, bool_or(is_reported) as has_reports
    from candidates
    inner join {{ ref('int_days') }} using (operating_day)
    group by operating_day, service
),

-- The last run of the day before has the day's first seconds, if it has what the day's own runs have.
runs as (
    select
        days.operating_day, days.service, candidates.operating_day as run_day, at_ms, price, has_adder,
        is_reported and has_reports as is_reported, load_id, {{ whole_quotient('at_ms', 1000) }} as from_second
    from days
    cross join ({{ numbers(0, 1, 'days_back') }}) as reach
    inner join candidates
        on
            days.service = candidates.service
            and candidates.operating_day = {{ add_days('days.operating_day', '-reach.days_back') }}
    where
        reach.days_back = 0
        or (is_last and (price is not null or not has_prices) and (is_reported or not has_reports))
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
    spans.run_day,
    spans.at_ms,
    spans.price,  -- RTMCPCxxS + RTRDPAxxS
    spans.has_adder,
    spans.is_reported,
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
