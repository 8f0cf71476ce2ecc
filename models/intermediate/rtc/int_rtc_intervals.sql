-- The intervals that real time is settled for: those with any real-time award, those that a SCED report reaches and,
-- in one QSE's view, those with any real-time total. Prices alone do not count, or a QSE without its awards would
-- seem to buy everything back.
with runs as (
    -- On a day that has the prices of runs, a report reaches as far as its timestamps are those of such runs.
    select *, count(price) over (partition by operating_day) = 0 or price is not null as counts
    from {{ ref('int_sced_runs') }}
)

select operating_day, hour_id, settlement_interval from {{ ref('int_rtc_awards') }}
union
select operating_day, hour_id, settlement_interval
from {{ ref('int_rtc_loaded_totals') }}
inner join {{ ref('int_days') }} using (operating_day)
where scope = 'qse'
union
select operating_day, hour_id, settlement_interval
from runs
inner join {{ ref('int_sced_reports') }} using (operating_day, at_ms)
inner join {{ ref('int_days') }} using (operating_day)
where runs.counts and family = 'rtc'
