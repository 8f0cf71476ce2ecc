-- The net regulation that ERCOT deployed.
select operating_day, hour_id, settlement_interval, value as regulation_mwh
from {{ ref('int_values') }}
where symbol = 'EREG'
