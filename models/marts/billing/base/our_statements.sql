-- What each day's latest run puts on each of a QSE's two statements.
with charges as (
    select
        operating_day, daily.qse, case when daily.market <> 'DAM' then 'RTM' else types.statement end as statement,
        charge_type, daily.amount
    from {{ ref('run_daily_amounts') }} as daily
    inner join {{ ref('compared_runs') }} using (attempt_id, operating_day)
    inner join {{ ref('dim_charge_types') }} as types using (charge_type)
    where {{ is_asked(qse='daily.qse') }}
)

select operating_day, qse, statement, charge_type, {{ as_money('sum(amount)') }} as amount
from charges
group by operating_day, qse, statement, charge_type
