-- Protocols 6.4.8.2 and 6.7.2: the capacity that a QSE gave up in a reconfiguration market, and its charge.
with inputs as (
    select
        operating_day,
        hour_id,
        service,
        qse,
        market,
        {{ loaded('RxxFQ') }} as loaded_mw,
        {{ loaded('xxCOPQ') }} as planned_mw,
        {{ loaded('xxOFRQ') }} as offered_mw
    from {{ ref('int_values') }}
    where symbol in ('RxxFQ', 'xxCOPQ', 'xxOFRQ')
    group by operating_day, hour_id, service, qse, market
),

quantities as (
    select
        inputs.*,
        coalesce(
            inputs.loaded_mw,
            {{ quantity(
                'greatest(0, coalesce(positions.supply_mw, 0) - coalesce(awards.awarded_mw, 0) - inputs.planned_mw)'
            ) }}
        ) as reconfigured_mw
    from inputs
    left join {{ ref('int_nodal_positions') }} as positions using (operating_day, hour_id, service, qse)
    left join {{ ref('int_awards') }} as awards using (operating_day, hour_id, service, qse, market)
    where inputs.loaded_mw is not null or inputs.planned_mw is not null
)

select
    operating_day,
    hour_id,
    service,
    quantities.qse,
    market,
    quantities.loaded_mw is not null as is_loaded,
    quantities.offered_mw,  -- xxOFRQ
    quantities.reconfigured_mw,  -- RxxFQ
    days.charges_reconfiguration_as_failure as is_failure,
    case
        when not days.charges_reconfiguration_as_failure then {{ cents('prices.mcpc * quantities.reconfigured_mw') }}
    end as amount  -- RxxFQAMT
from quantities
inner join {{ ref('stg_days') }} as days using (operating_day)
left join {{ ref('int_prices') }} as prices using (operating_day, hour_id, service, market)
