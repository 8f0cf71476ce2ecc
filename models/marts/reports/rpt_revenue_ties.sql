-- The charges of a QSE that its resources' revenue is a part of, for each day, with the same sign as that.
select operating_day, daily.qse, daily.charge_type, -daily.amount as revenue
from {{ ref('run_daily_amounts') }} as daily
semi join (
    select * from {{ ref('runs') }}
    where is_latest
) as runs using (attempt_id, operating_day)
where daily.symbol in {{ resource_charges() }}
