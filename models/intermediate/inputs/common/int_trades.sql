-- The capacity that QSEs traded with one another.
select
    operating_day, hour_id, family, service, qse,
    {{ loaded('xxCS xxTRSQ xxTS') }} as sold_mw,
    {{ loaded('xxCP xxTRPQ xxTP') }} as bought_mw
from {{ ref('int_values') }}
where symbol in ('xxCS', 'xxTRSQ', 'xxTS', 'xxCP', 'xxTRPQ', 'xxTP')
group by operating_day, hour_id, family, service, qse
