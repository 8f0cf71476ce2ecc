-- Each resource's telemetered responsibility.
select
    operating_day, hour_id, service, qse, resource,
    {{ loaded('TELxxR') }} as telemetered_mw,
    {{ loaded('TELxxRC', places=12) }} as loaded_capped_mw
from {{ ref('int_values') }}
where symbol in ('TELxxR', 'TELxxRC')
group by operating_day, hour_id, service, qse, resource
