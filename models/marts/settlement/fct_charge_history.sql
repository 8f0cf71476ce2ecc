select
    {{ time_columns('charges') }},
    runs.run_number,
    charges.qse,
    charges.charge_type,
    charges.service,
    charges.resource,
    charges.zone,
    charges.market,
    charges.amount,
    runs.is_latest as is_latest_run,
    charges.hour_id as hour_key
from {{ ref('charges') }} as charges
inner join {{ ref('runs') }} as runs
    on charges.attempt_id = runs.attempt_id and charges.operating_day = runs.operating_day
inner join {{ ref('hours') }} as hours on charges.hour_id = hours.hour_id
