-- Protects against a payment at the wrong price, for the wrong quantity, or left out. It starts again from what
-- each run computed and, where it computed nothing, from the inputs that it read.
{% set keys = 'operating_day, hour_key, service' %}
{% set only = "regexp_extract(determinant, '^(MCPC|PC|RTPC|CD|CA|CES|DP|DA.*OAWD)', 1) <> ''" %}

with runs as ({{ audited_runs() }}),

loaded as (
    select operating_day, hours.hour_key, inputs.determinant, inputs.qse, inputs.market, inputs.value
    from ({{ rows_in_force('determinants', 'select operating_day, log_position from runs', only) }}) as inputs
    inner join {{ ref('dim_hours') }} as hours using (operating_day, hour_ending, repeated_hour)
    where inputs.resource is null
),

both_kinds as (
    select *, 1 as precedence from loaded
    union all
    select operating_day, hour_key, determinant, qse, market, value, 2 as precedence
    from ({{ audited('fct_determinants') }}) as computed
    where {{ only }}
),

known as (
    select {{ keys }}, names.symbol, qse, market, max_by(value, precedence) as value
    from both_kinds
    inner join {{ ref('dim_determinants') }} as names using (determinant)
    group by {{ keys }}, names.symbol, qse, market
),

-- Zonal capacity of any market is paid the highest price of the hour.
prices as (
    select {{ keys }}, symbol, case when family <> 'zonal' then market end as market, max(value) as price
    from known
    inner join runs using (operating_day)
    where symbol in ('MCPCxx', 'DPxx')
    group by {{ keys }}, symbol, case when family <> 'zonal' then market end
),

quantities as (
    select
        {{ keys }},
        qse,
        case
            when symbol in ('CDxx', 'CAxx') then 'PCxx'
            when symbol = 'CESxx' then 'PCIESxx'
            when symbol = 'DAxxOAWD' and family = 'rtc' then 'DAPCxxOAMT'
            when symbol = 'PCxx' and (market = 'DAM' or rulebook = 'nodal_2006') then 'PCxxAMT'
            when symbol = 'RTPCxx' and family = 'nodal' and rulebook <> 'nodal_2006' then 'RTPCxxAMT'
        end as payment,
        case when symbol = 'CESxx' then 'DPxx' else 'MCPCxx' end as price_symbol,
        case when family <> 'zonal' then coalesce(market, 'DAM') end as market,
        value as mw
    from known
    inner join runs using (operating_day)
),

sides as (
    select
        quantities.operating_day, quantities.hour_key, quantities.service, quantities.qse, quantities.payment,
        quantities.market, {{ with_all_places('-prices.price * quantities.mw') }} as due,
        {{ with_all_places(0) }} as paid
    from quantities
    inner join prices
        on
            quantities.hour_key = prices.hour_key and quantities.service = prices.service
            and quantities.price_symbol = prices.symbol and quantities.market is not distinct from prices.market
    where quantities.payment is not null
    union all
    select
        {{ keys }}, qse, symbol as payment, case when symbol = 'DAPCxxOAMT' then 'DAM' else market end as market,
        {{ with_all_places(0) }} as due, {{ with_all_places('amount') }} as paid
    from ({{ audited_charges() }}) as charges
    where charge_group = 'Capacity payments'
)

select {{ keys }}, qse, payment, market, sum(due) as due, sum(paid) as paid
from sides
group by {{ keys }}, qse, payment, market
having abs(sum(due) - sum(paid)) > 0.005
