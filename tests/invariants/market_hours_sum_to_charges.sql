-- Protects the market's cost, as a dashboard shows it, against drifting from the charges.
{% set keys = 'operating_day, hour_key, service' %}

with sides as (
    select {{ keys }}, net_cost, 0 as charged from ({{ audited('fct_market_hours') }}) as market
    union all
    select {{ keys }}, 0 as net_cost, amount as charged from ({{ audited_charges() }}) as charges
    where charge_group in ('Capacity payments', 'Failure charges', 'Real-time imbalance')
)

select {{ keys }}, sum(net_cost) as net_cost, sum(charged) as charged
from sides
group by {{ keys }}
having sum(net_cost) <> -sum(charged)
