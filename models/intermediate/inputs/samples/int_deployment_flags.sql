-- When loads were deployed and recalled.
select operating_day, qse, resource, at_ms, value as deployed
from {{ ref('stg_samples') }}
where symbol = 'DEPLOYED'
