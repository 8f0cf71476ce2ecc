-- The capacity that QSEs arranged themselves.
select
    operating_day, hour_id, family, service, qse,
    {{ loaded('DASAxxQ') }} as day_ahead_mw,
    {{ loaded('RTSAxxQ') }} as later_mw,
    {{ loaded('xxSQ') }} as self_supplied_mw
from {{ ref('int_values') }}
where symbol in ('DASAxxQ', 'RTSAxxQ', 'xxSQ')
group by operating_day, hour_id, family, service, qse
