-- Protocols 4.6.4.2: DAxxPR, the day-ahead payments spread over the obligations that are not self-arranged.
-- One QSE's view loads it. Where the price is a quotient of ours, cost and quantity_mw keep it exact.
with inputs as (
    select
        operating_day,
        hour_id,
        service,
        {{ loaded('DAxxO') }} as obligation_mw,
        {{ loaded('DAxxO') }} - {{ loaded_or_zero('DASAxxQ') }} as quantity_mw,
        {{ loaded_fine('DAxxPR') }} as loaded_price
    from {{ ref('int_values') }}
    where symbol in ('DAxxO', 'DASAxxQ', 'DAxxPR')
    group by operating_day, hour_id, service
),

payments as (
    select hour_id, service, amount from {{ ref('int_awards') }}
    where market = 'DAM'
    union all
    select hour_id, service, amount from {{ ref('int_as_only_awards') }}
),

costs as (
    select hour_id, service, {{ cents('-sum(amount)') }} as cost
    from payments
    group by hour_id, service
),

scoped as (
    select inputs.*, days.scope, coalesce(costs.cost, 0) as cost
    from inputs
    inner join {{ ref('stg_days') }} as days on inputs.operating_day = days.operating_day
    left join costs on inputs.hour_id = costs.hour_id and inputs.service = costs.service
)

select
    operating_day,
    hour_id,
    service,
    scope,
    obligation_mw,
    cost,
    {{ wide('quantity_mw') }} as quantity_mw,  -- DAxxQTOT
    coalesce({{ quotient('cost', 'quantity_mw') }}, 0) as price  -- DAxxPR
from scoped
where scope = 'market' and obligation_mw is not null
union all
select
    operating_day,
    hour_id,
    service,
    scope,
    obligation_mw,
    {{ cents('null') }} as cost,
    {{ wide('null') }} as quantity_mw,
    loaded_price as price
from scoped
where scope = 'qse' and loaded_price is not null
