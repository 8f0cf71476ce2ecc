-- Protocols 6.9.1: each QSE's charge for a service (LARU, LARD, LARR, LANS).
select
    operating_day, hour_id, service, qse, share, cobxx, ntoxx, xxp,
    -- xxP * NTOxx, with the price as its two parts
    case when is_quotient then {{ prorate('cost', 'ntoxx_times_total_load', 'ntoxxtot_times_total_load') }} else 0 end
        as laxx
from {{ ref('int_zonal_net_obligations') }}
inner join {{ ref('int_zonal_allocation_prices') }} using (operating_day, hour_id, service)
