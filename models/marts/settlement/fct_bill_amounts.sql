-- FR9: a run bills its daily sum less that of the run before.
with amounts as (
    select runs.operating_day, runs.run_number, runs.is_latest, daily.qse, daily.charge_type, daily.market, daily.amount
    from {{ ref('run_daily_amounts') }} as daily
    inner join {{ ref('runs') }} as runs
        on daily.attempt_id = runs.attempt_id and daily.operating_day = runs.operating_day
),

both_runs as (
    select operating_day, run_number, qse, charge_type, market, amount, 0 as previous_amount
    from amounts
    union all
    select operating_day, run_number + 1 as run_number, qse, charge_type, market, 0 as amount, amount as previous_amount
    from amounts
    where not is_latest
)

select
    operating_day,
    run_number,
    qse,
    charge_type,
    market,
    {{ as_money('sum(amount)') }} as amount,
    {{ as_money('sum(previous_amount)') }} as previous_amount,
    {{ as_money('sum(amount - previous_amount)') }} as bill_amount,
    {{ bill_name('charge_type') }} as bill_determinant
from both_runs
group by operating_day, run_number, qse, charge_type, market
