-- Baselines of balancing-up load that were loaded.
select operating_day, qse, value as baseline_mw
from {{ ref('int_values') }}
where symbol = 'AIML'
