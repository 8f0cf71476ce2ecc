-- The samples of telemetry and trades. Those of a load's power are NPF and LPC.
select operating_day, determinant, qse, resource, at_ms, value, symbol in ('NPF', 'LPC') as is_load_power, load_id
from {{ ref('stg_samples') }}
where symbol in ('TELxxR', 'NPF', 'LPC', 'xxTRSQ', 'xxTRPQ')
