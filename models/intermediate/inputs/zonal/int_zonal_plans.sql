-- The capacity that ERCOT plans for, and any addition to it that was loaded.
select
    operating_day, hour_id, service,
    {{ loaded_factor('xxPLAN') }} as planned_mw,
    {{ loaded_factor('xxADD') }} as added_mw
from {{ ref('int_values') }}
where symbol in ('xxPLAN', 'xxADD')
group by operating_day, hour_id, service
having bool_or(symbol = 'xxPLAN')
