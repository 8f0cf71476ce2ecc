-- The intervals that real time is settled for: those with any real-time award, those that a SCED report reaches and,
-- in one QSE's view, those with any real-time total. Prices alone do not count, or a QSE without its awards would
-- seem to buy everything back.
with days as (
    select * from {{ ref('stg_days') }}
),

-- On a day that has the prices of runs, a report reaches as far as its timestamps are those of such runs.
runs as (
    select *, count(price) over (partition by operating_day) = 0 or price is not null as counts
    from {{ ref('int_sced_runs') }}
)

select inputs.operating_day, inputs.hour_id, inputs.settlement_interval, days.scope
from {{ ref('int_values') }} as inputs
inner join days on inputs.operating_day = days.operating_day
where
    inputs.symbol = 'RTxxAWD'
    or (days.scope = 'qse' and inputs.symbol in ('RTxxIMBAMTTOT', 'RTxxOAMTTOT', 'RTxxTOAMTTOT', 'RTDASAMTTOT'))
union
select operating_day, runs.hour_id, runs.settlement_interval, days.scope
from runs
inner join {{ ref('stg_sced_runs') }} using (operating_day, at_ms)
inner join days using (operating_day)
where runs.counts and days.family = 'rtc'
