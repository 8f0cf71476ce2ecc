select
    operating_day,
    hour_ending,
    repeated_hour,
    settlement_interval,
    starts_at_utc,
    run_number,
    qse,
    charge_type,
    service,
    resource,
    zone,
    market,
    amount,
    hour_key
from {{ ref('fct_charge_history') }}
where is_latest_run
