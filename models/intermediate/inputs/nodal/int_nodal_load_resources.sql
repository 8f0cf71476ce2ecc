-- What a load that is not controllable draws.
select
    operating_day, hour_id, qse, resource,
    {{ loaded('NPF', places=12) }} as flow_mw,
    {{ loaded('LPC', places=12) }} as low_limit_mw
from {{ ref('int_values') }}
where symbol in ('NPF', 'LPC')
group by operating_day, hour_id, qse, resource
