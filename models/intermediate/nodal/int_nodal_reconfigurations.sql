-- Protocols 6.4.8.2 and 6.7.2: the capacity that a QSE gave up in a reconfiguration market, and its charge.
with quantities as (
    select
        offers.*,
        coalesce(
            offers.given_up_mw,
            {{ as_quantity(
                'greatest(0, coalesce(positions.supply_mw, 0) - coalesce(awards.pcxx, 0) - offers.planned_mw)'
            ) }}
        ) as rxxfq
    from {{ ref('int_nodal_reconfiguration_offers') }} as offers
    left join {{ ref('int_nodal_positions') }} as positions using (operating_day, hour_id, service, qse)
    left join {{ ref('int_capacity_payments') }} as awards using (operating_day, hour_id, service, qse, market)
    where offers.given_up_mw is not null or offers.planned_mw is not null
)

select
    operating_day,
    hour_id,
    service,
    quantities.qse,
    market,
    quantities.given_up_mw is not null as is_loaded,
    quantities.offered_mw,
    quantities.rxxfq,
    days.charges_reconfiguration_as_failure as is_failure,
    case
        when not days.charges_reconfiguration_as_failure then {{ round_to_cents('prices.mcpc * quantities.rxxfq') }}
    end as rxxfqamt
from quantities
inner join {{ ref('int_days') }} as days using (operating_day)
left join {{ ref('int_capacity_prices') }} as prices using (operating_day, hour_id, service, market)
