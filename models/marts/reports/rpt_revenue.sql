-- What resources earn from ancillary services, with the sign turned so that above zero is earned.
select
    operating_day, hour_id, qse, resource, service,
    -day_ahead_amount as day_ahead_revenue,
    -real_time_amount as real_time_revenue
from {{ ref('resource_hours') }}
