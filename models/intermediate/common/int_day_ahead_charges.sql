-- Protocols 4.6.4.2: what each QSE is charged day-ahead for the part of its obligation that it did not arrange.
{% set keys = 'operating_day, hour_id, family, service, qse' %}

with others as (
    select {{ keys }}, self_arranged_mw, day_ahead_amount as loaded_amount from {{ ref('int_qse_capacity') }}
    where coalesce(self_arranged_mw, day_ahead_amount) is not null
),

quantities as (
    select
        {{ keys }},
        obligations.obligation_mw,
        others.self_arranged_mw,
        others.loaded_amount,
        {{ as_quantity('coalesce(obligations.obligation_mw, 0) - coalesce(others.self_arranged_mw, 0)') }} as daxxq
    from {{ ref('int_day_ahead_obligations') }} as obligations
    full join others using ({{ keys }})
),

priced as (
    select
        quantities.*,
        prices.cost,
        prices.daxxqtot,
        prices.daxxpr,
        -- One QSE that has loaded its charge and not its obligation has not said that the obligation is zero.
        prices.daxxpr is not null
        and (prices.scope = 'market' or quantities.obligation_mw is not null or quantities.loaded_amount is null)
            as is_computed
    from quantities
    left join {{ ref('int_day_ahead_prices') }} as prices
        on quantities.hour_id = prices.hour_id and quantities.service = prices.service
)

select
    {{ keys }},
    self_arranged_mw,
    daxxq,
    is_computed,
    loaded_amount,
    case
        when not is_computed then {{ round_to_cents('loaded_amount') }}
        -- DAxxPR * DAxxQ, with the price as its two parts where we know them
        when daxxqtot <> 0 then {{ prorate('cost', 'daxxq', 'daxxqtot') }}
        else {{ round_to_cents('daxxpr * daxxq', needs='daxxpr') }}
    end as daxxamt
from priced
