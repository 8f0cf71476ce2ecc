-- The premiums bid for local congestion.
select
    operating_day, hour_id, qse, resource,
    {{ loaded_factor('PREMUP') }} as up_premium,
    {{ loaded_factor('PREMDN') }} as down_premium
from {{ ref('int_values') }}
where symbol in ('PREMUP', 'PREMDN')
group by operating_day, hour_id, qse, resource
