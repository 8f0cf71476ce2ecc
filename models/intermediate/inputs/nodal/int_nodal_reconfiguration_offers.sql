-- What a QSE brought to a reconfiguration market.
select
    operating_day, hour_id, service, qse, market,
    {{ loaded('RxxFQ') }} as given_up_mw,
    {{ loaded('xxCOPQ') }} as planned_mw,
    {{ loaded('xxOFRQ') }} as offered_mw
from {{ ref('int_values') }}
where symbol in ('RxxFQ', 'xxCOPQ', 'xxOFRQ')
group by operating_day, hour_id, service, qse, market
