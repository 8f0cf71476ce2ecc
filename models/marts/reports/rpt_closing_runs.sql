-- A month closes differently after each date on which a run of it was published. A close holds from closed_from until
-- before closed_until, and has each day's latest run by then.
with runs as (
    select
        cast(date_trunc('month', operating_day) as date) as month, operating_day, run_number,
        cast(published_at as date) as published_on
    from {{ ref('fct_runs') }}
),

starts as (
    select month, published_on as closed_from from runs
    union
    select month, date '0001-01-01' as closed_from from runs
),

closes as (
    select *, lead(closed_from) over (partition by month order by closed_from) as closed_until from starts
)

select
    month, closes.closed_from, closes.closed_until, runs.operating_day,
    max(case when runs.published_on <= closes.closed_from then runs.run_number end) as run_number,
    max(runs.run_number) as latest_run_number
from runs
inner join closes using (month)
group by month, closes.closed_from, closes.closed_until, runs.operating_day
