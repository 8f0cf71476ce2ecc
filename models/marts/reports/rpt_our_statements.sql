-- What each day's latest run puts on each of a QSE's two statements.
select
    operating_day, daily.qse, case when daily.market <> 'DAM' then 'RTM' else types.statement end as statement,
    sum(daily.amount) as amount
from {{ ref('run_daily_amounts') }} as daily
semi join (
    select * from {{ ref('runs') }}
    where is_latest
) as runs using (attempt_id, operating_day)
inner join {{ ref('dim_charge_types') }} as types using (charge_type)
group by all
