-- Protocols 6.6.3.1: the hours and services that the auction clears, and the capacity that each needs.
select
    operating_day,
    hour_id,
    service,
    {{ fine('greatest(0, ' ~ loaded('xxPLAN') ~ ' - ' ~ loaded_or_zero('SAxx') ~ ')') }} as needed_mw
from {{ ref('int_values') }}
where
    symbol in ('xxPLAN', 'SAxx', 'CDxx')
    and operating_day in (select bids.operating_day from {{ ref('int_zonal_bids') }} as bids)
group by operating_day, hour_id, service
having bool_or(symbol = 'xxPLAN') and not bool_or(symbol = 'CDxx')
