-- Protocols 4.6.4.2: what each QSE is charged day-ahead for the part of its obligation that it did not arrange.
{% set keys = 'operating_day, hour_id, family, service, qse' %}

with obligations as (
    select {{ keys }}, value as obligation_mw
    from {{ ref('int_values') }}
    where symbol = 'DAxxO'
),

arrangements as (
    select
        {{ keys }},
        {{ loaded('DASAxxQ') }} as self_arranged_mw,
        {{ loaded('DAxxAMT') }} as loaded_amount
    from {{ ref('int_values') }}
    where symbol in ('DASAxxQ', 'DAxxAMT')
    group by {{ keys }}
),

inputs as (
    select {{ keys }}, obligations.obligation_mw, arrangements.self_arranged_mw, arrangements.loaded_amount
    from obligations
    full join arrangements using ({{ keys }})
),

priced as (
    select
        inputs.*,
        {{ quantity('coalesce(inputs.obligation_mw, 0) - coalesce(inputs.self_arranged_mw, 0)') }} as quantity_mw,
        prices.price,
        prices.cost,
        prices.quantity_mw as total_quantity_mw,
        -- One QSE that has loaded its charge and not its obligation has not said that the obligation is zero.
        prices.price is not null
        and (prices.scope = 'market' or inputs.obligation_mw is not null or inputs.loaded_amount is null)
            as is_computed
    from inputs
    left join {{ ref('int_day_ahead_prices') }} as prices
        on inputs.hour_id = prices.hour_id and inputs.service = prices.service
)

select
    operating_day,
    hour_id,
    family,
    service,
    qse,
    self_arranged_mw,  -- DASAxxQ
    quantity_mw,  -- DAxxQ
    is_computed,
    loaded_amount,
    case
        when not is_computed then {{ cents('loaded_amount') }}
        else {{ cost_of_quantity('quantity_mw', 'total_quantity_mw') }}
    end as amount  -- DAxxAMT
from priced
