-- What derates cost and earned a QSE, over all services.
select
    operating_day, hour_id, settlement_interval, qse,
    {{ loaded('RTxxILD') }} as lost_amount,
    {{ loaded('RTEIRD') }} as energy_gain_amount,
    {{ loaded('RTASIRD') }} as service_gain_amount
from {{ ref('int_values') }}
where symbol in ('RTxxILD', 'RTEIRD', 'RTASIRD')
group by operating_day, hour_id, settlement_interval, qse
