-- Adjusted metered load.
select operating_day, hour_id, settlement_interval, qse, zone, value as load_mwh
from {{ ref('int_values') }}
where symbol in ('RTAML', 'AML')
