-- The capacity that QSEs arranged themselves.
select
    operating_day, hour_id, service, qse,
    {{ loaded('SAxx') }} as self_arranged_mw,
    {{ loaded('SAAPxx') }} as later_mw
from {{ ref('int_values') }}
where symbol in ('SAxx', 'SAAPxx')
group by operating_day, hour_id, service, qse
