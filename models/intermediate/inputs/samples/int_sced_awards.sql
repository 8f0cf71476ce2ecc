-- The awards of each SCED run.
select operating_day, service, qse, resource, {{ train_of('resource') }} as train, at_ms, value as awarded_mw, load_id
from {{ ref('stg_samples') }}
where symbol = 'RTxxAWDS'
