-- The least balancing energy that a resource bid in the hour.
select
    operating_day, hour_id, qse, resource,
    {{ loaded('RPBID') }} as bid_mw
from {{ ref('int_values') }}
where symbol in ('RPBID')
group by operating_day, hour_id, qse, resource
