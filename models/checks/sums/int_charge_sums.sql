-- What each charge adds up to over all QSEs, in each hour or interval.
select
    charges.operating_day,
    charges.hour_id,
    charges.settlement_interval,
    days.family,
    days.scope,
    charges.symbol,
    charges.service,
    charges.is_loaded,
    {{ round_to_cents('sum(charges.amount)') }} as amount,
    max(abs(charges.amount)) as largest_amount,
    count(*) as row_count
from {{ ref('int_charges') }} as charges
inner join {{ ref('stg_days') }} as days on charges.operating_day = days.operating_day
group by
    charges.operating_day, charges.hour_id, charges.settlement_interval, days.family, days.scope, charges.symbol,
    charges.service, charges.is_loaded
