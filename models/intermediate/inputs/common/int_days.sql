-- The days to settle, each with its scope and the switches of its rulebook.
select
    operating_day, family, scope, floors_load, nets_trades, charges_reconfiguration_as_failure, uses_telemetry,
    uses_own_day_share, counts_renewables
from {{ ref('stg_days') }}
