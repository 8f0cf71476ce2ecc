-- An invented market for the table `days`. Each value is drawn by hashing the seed and its own key, so a day
-- is the same whatever other days are simulated with it. Floats shape the inputs; none reaches an amount.
with
seed as (select hash(getvariable('seed')) as seed),

hours as materialized (
    select
        days.*,
        (case when place > 2 then place - extra_hours else place end)::int as hour_ending,
        extra_hours = 1 and place = 3 as repeated_hour,
        hash(seed, operating_day, place) as hour_key,
        (52000 + 9000 * cos(2 * pi() * (dayofyear(operating_day) - 210) / 365))
        * (1 + 0.2 * cos(2 * pi() * (place - 17) / 24))
        * (0.95 + draw(seed, operating_day) / 10) as system_mw
    from days
    inner join calendar using (operating_day)
    cross join seed
    inner join range(1, 26) as places (place) on places.place <= 24 + extra_hours
),

quarters as (select range::int as settlement_interval from range(1, 5)),

-- A few large QSEs and many small ones.
qses as materialized (
    select
        range as qse_number,
        format('SIM_Q{:03}', range) as qse,
        round(pow(range, -1.1) / sum(pow(range, -1.1)) over (), 10) as weight
    from range(1, getvariable('qses') + 1)
),

resources as materialized (
    select
        format('SIM_R{:04}', range) as resource,
        format('SIM_Q{:03}', 1 + floor(pow(draw(seed, range), 2.5) * getvariable('qses'))::int) as qse,
        hash(seed, range) as resource_key
    from range(1, getvariable('resources') + 1)
    cross join seed
),

markets as materialized (
    select
        hours.*,
        services.*,
        hash(hour_key, service) as market_key,
        -- Prices follow load, and one hour in two hundred has a spike.
        least(
            5000, usual_price * pow(system_mw / 52000, 4) * (0.5 + draw(market_key, 'price'))
            * if(draw(hour_key, 'spike') < 0.005, 20 + 400 * draw(hour_key, 'height'), 1)
        )::decimal(18, 2
        ) as price,
        not is_rtc and draw(market_key, 'sasm') < 0.02 as has_sasm
    from hours
    inner join (
        values ('RU', 450, 6), ('RD', 400, 4), ('RR', 2800, 7), ('NS', 2500, 5), ('ECR', 1500, 8)
    ) as services (service, planned_mw, usual_price) on list_contains(day_services, service)
),

awards as materialized (
    select
        markets.*,
        qse,
        resource,
        hash(market_key, resource_key) as award_key,
        greatest(0.1, planned_mw * 5 * draw(award_key, 'size') / getvariable('resources'))::decimal(18, 1) as mw
    from markets
    cross join resources
    where draw(market_key, resource_key) < 0.4 or resource = 'SIM_R0001'
),

-- The largest QSEs arrange a part of their obligation themselves, and the second sells AS-only offers.
arranged as materialized (
    select markets.*, qse, (planned_mw * weight * 0.3)::decimal(18, 1) as mw
    from markets
    inner join qses on qse_number <= 3
),

as_only as materialized (
    select *, 'SIM_Q002' as qse, (1 + 20 * draw(market_key, 'only'))::decimal(18, 1) as mw
    from markets
    where is_rtc and draw(market_key, 'offered') < 0.3
),

procured as (
    select market_key, sum(mw)::decimal(18, 5) as mw
    from (
        select market_key, mw from awards
        union all
        select market_key, mw from arranged
        union all
        select market_key, mw from as_only
    ) as parts
    group by market_key
),

-- The largest QSE takes what rounding leaves, so that obligations add up to what was procured.
obligations as (
    select
        operating_day,
        hour_ending,
        repeated_hour,
        service,
        qse,
        (procured.mw * weight)::decimal(18, 5) as rounded_mw,
        rounded_mw
        + if(qse_number = 1, procured.mw - sum(rounded_mw) over (partition by market_key), 0)::decimal(18, 5) as mw
    from markets
    inner join procured using (market_key)
    cross join qses
),

invented as (
    select
        operating_day, hour_ending, repeated_hour, settlement_interval, 'RTAML' as determinant, qse,
        (system_mw * weight / 4 * (0.9 + draw(hour_key, qse_number * 4 + settlement_interval) / 5))::decimal(18, 4)
            as value
    from hours cross join qses cross join quarters
    union all by name
    select operating_day, hour_ending, repeated_hour, 'MCPC' || service as determinant, 'DAM' as market, price as value
    from markets
    union all by name
    select
        operating_day, hour_ending, repeated_hour, 'PC' || service || 'R' as determinant, qse, resource,
        'DAM' as market, mw as value
    from awards
    union all by name
    select operating_day, hour_ending, repeated_hour, 'DA' || service || 'O' as determinant, qse, mw as value
    from obligations
    union all by name
    select operating_day, hour_ending, repeated_hour, 'DASA' || service || 'Q' as determinant, qse, mw as value
    from arranged
    union all by name
    select operating_day, hour_ending, repeated_hour, 'DA' || service || 'OAWD' as determinant, qse, mw as value
    from as_only

    -- Before co-optimization: now and then a resource fails, and a SASM buys capacity.
    union all by name
    select
        operating_day, hour_ending, repeated_hour, 'MCPC' || service as determinant, 'SASM1' as market,
        (price * (1 + 3 * draw(market_key, 'premium')))::decimal(18, 2) as value
    from markets
    where has_sasm
    union all by name
    select
        operating_day, hour_ending, repeated_hour, 'PC' || service || 'R' as determinant, qse, resource,
        'SASM1' as market, greatest(0.1, mw / 2)::decimal(18, 1) as value
    from awards
    where has_sasm and draw(award_key, 'sasm') < 0.1
    union all by name
    select
        operating_day, hour_ending, repeated_hour, service || 'FQ' as determinant, qse,
        sum((mw * 0.5)::decimal(18, 1))::decimal(18, 6) as value
    from awards
    where not is_rtc and draw(award_key, 'fails') < if(has_sasm, 0.1, 0.001)
    group by all
    union all by name
    select
        operating_day, hour_ending, repeated_hour, settlement_interval, 'RTRSVPOR' as determinant,
        (30 * pow(draw(hour_key, settlement_interval), 8))::decimal(18, 2) as value
    from hours cross join quarters
    where uses_telemetry

    -- Since: real-time prices, and real-time awards near the day-ahead ones.
    union all by name
    select
        operating_day, hour_ending, repeated_hour, settlement_interval, 'RTMCPC' || service as determinant,
        (price * (0.2 + 1.4 * draw(market_key, settlement_interval)))::decimal(18, 2) as value
    from markets cross join quarters
    where is_rtc
    union all by name
    select
        operating_day, hour_ending, repeated_hour, settlement_interval, 'RT' || service || 'AWD' as determinant, qse,
        resource, (mw * (0.6 + 0.8 * draw(award_key, settlement_interval)))::decimal(18, 1) as value
    from awards cross join quarters
    where is_rtc
    -- A QSE that arranged capacity itself and has no award says so with a zero.
    union all by name
    select
        operating_day, hour_ending, repeated_hour, settlement_interval, 'RT' || service || 'AWD' as determinant, qse,
        resource, 0 as value
    from arranged
    inner join (
        select qse, min(resource) as resource from resources
        group by qse
    ) as firsts using (qse)
    anti join awards using (market_key, qse)
    cross join quarters
    where is_rtc
)

select
    operating_day, hour_ending, repeated_hour, settlement_interval, determinant, qse, resource,
    null::varchar as zone, market, value::decimal(18, 6) as value
from invented
order by operating_day, determinant, hour_ending, repeated_hour, settlement_interval, qse, resource, market
