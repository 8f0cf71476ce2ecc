-- The intervals that real time is settled for: those with any real-time award, those that a SCED report reaches and,
-- in one QSE's view, those with any real-time total. Prices alone do not count, or a QSE without its awards would
-- seem to buy everything back.
with runs as (
    -- The prices tell where a report's last run ends, so a service without any does not extend it.
    select
        *,
        count(price) over (partition by operating_day) = 0
        or count(price) over (partition by operating_day, service) > 0 as counts
    from {{ ref('int_sced_runs') }}
)

select operating_day, hour_id, settlement_interval from {{ ref('int_rtc_awards') }}
union
select operating_day, hour_id, settlement_interval from {{ ref('int_intervals') }}
where operating_day in (select extracted.operating_day from {{ ref('int_rtc_extract_awards') }} as extracted)
union
select operating_day, hour_id, settlement_interval
from {{ ref('int_rtc_loaded_totals') }}
inner join {{ ref('int_days') }} using (operating_day)
where scope = 'qse'
union
select operating_day, hour_id, settlement_interval
from runs
inner join {{ ref('int_days') }} using (operating_day)
where runs.counts and runs.is_reported and family = 'rtc'
