-- An estimate of DAxxAMT where a run has DAxxQ and no DAxxPR: the day-ahead clearing price stands for that price.
-- It is null where that is missing too. No estimate is part of a run.
select
    operating_day, runs.run_number, runs.is_latest, hours.hour_ending, hours.repeated_hour, charges.qse,
    {{ named('DAxxAMT') }} as charge_type, charges.quantity_mw, prices.day_ahead_price,
    {{ round_to_cents('prices.day_ahead_price * charges.quantity_mw') }} as estimated_amount
from {{ ref('run_day_ahead_charges') }} as charges
inner join {{ ref('runs') }} as runs using (attempt_id, operating_day)
inner join {{ ref('hours') }} as hours using (operating_day, hour_id)
left join {{ ref('run_market_hours') }} as prices using (attempt_id, operating_day, hour_id, service)
where charges.amount is null and charges.quantity_mw <> 0
