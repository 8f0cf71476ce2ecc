-- Protocols 6.7.3: the net cost of a service in an hour, and the terms of the pool that load shares.
-- The market scope sums them over all QSEs. One QSE's view loads ERCOT's totals.
with days as (
    select * from {{ ref('stg_days') }}
    where family = 'nodal'
),

amounts as (
    select operating_day, hour_id, service, amount from {{ ref('int_awards') }}
    union all
    select operating_day, hour_id, service, amount from {{ ref('int_nodal_reconfigurations') }}
    union all
    select operating_day, hour_id, service, coalesce(failure_amount, 0) + coalesce(infeasible_amount, 0) as amount
    from {{ ref('int_nodal_failures') }}
    union all
    -- An hour that has only day-ahead charges has no cost, and they are refunded.
    select operating_day, hour_id, service, 0 as amount
    from {{ ref('int_values') }}
    where symbol in ('DAxxO', 'DAxxAMT')
    group by operating_day, hour_id, service
),

costs as (
    select operating_day, hour_id, service, -sum(amount) as cost
    from amounts
    group by operating_day, hour_id, service
),

positions as (
    select
        operating_day,
        hour_id,
        service,
        sum(awarded_mw) as awarded_mw,
        sum(self_arranged_mw) as self_arranged_mw,
        sum(replaced_mw) as replaced_mw,
        sum(failed_mw) as failed_mw,
        sum(traded_obligation_mw) as traded_obligation_mw
    from {{ ref('int_nodal_positions') }}
    group by operating_day, hour_id, service
),

reconfigurations as (
    select operating_day, hour_id, service, sum(reconfigured_mw) as reconfigured_mw
    from {{ ref('int_nodal_reconfigurations') }}
    group by operating_day, hour_id, service
),

published as (
    select
        operating_day,
        hour_id,
        service,
        {{ loaded('xxCOSTTOT') }} as cost,
        -- ERCOT's RTPCxxTOT may name no market, and is then the sum over all SASMs.
        {{ loaded_or_zero('PCxxTOT') }} + coalesce(
            max(case when symbol = 'RTPCxxTOT' and market = 'SASM_ALL' then value end), {{ loaded_or_zero('RTPCxxTOT') }}
        ) as awarded_mw,
        {{ loaded_or_zero('SAxxQTOT') }} + {{ loaded_or_zero('xxSQTOT') }} as self_arranged_mw,
        {{ loaded_or_zero('xxRPTOT') }} as replaced_mw,
        {{ loaded_or_zero('xxFQTOT') }} as failed_mw,
        bool_or(symbol not in ('xxCOSTTOT', 'xxQTOT', 'xxPR')) as has_pool,
        {{ loaded_fine('xxQTOT') }} as quantity_mw,
        {{ loaded_fine('xxPR') }} as price
    from {{ ref('int_values') }}
    where symbol in ('xxCOSTTOT', 'xxQTOT', 'xxPR', 'PCxxTOT', 'RTPCxxTOT', 'SAxxQTOT', 'xxSQTOT', 'xxRPTOT', 'xxFQTOT')
    group by operating_day, hour_id, service
),

totals as (
    select
        operating_day,
        hour_id,
        service,
        days.scope,
        days.nets_trades,
        {{ cents('coalesce(costs.cost, 0)') }} as cost,
        {{ wide('coalesce(positions.awarded_mw, 0)') }} as awarded_mw,
        {{ wide('coalesce(positions.self_arranged_mw, 0)') }} as self_arranged_mw,
        {{ wide('coalesce(positions.replaced_mw, 0)') }} as replaced_mw,
        {{ wide('coalesce(positions.failed_mw, 0) + coalesce(reconfigurations.reconfigured_mw, 0)') }} as failed_mw,
        {{ wide('coalesce(positions.traded_obligation_mw, 0)') }} as traded_obligation_mw,
        true as has_pool,
        {{ fine('null') }} as loaded_quantity_mw,
        {{ fine('null') }} as loaded_price
    from costs
    full join positions using (operating_day, hour_id, service)
    left join reconfigurations using (operating_day, hour_id, service)
    inner join days using (operating_day)
    where days.scope = 'market'
    union all
    select
        operating_day,
        published.hour_id,
        published.service,
        days.scope,
        days.nets_trades,
        {{ cents('published.cost') }} as cost,
        {{ wide('published.awarded_mw') }} as awarded_mw,
        {{ wide('published.self_arranged_mw') }} as self_arranged_mw,
        {{ wide('published.replaced_mw') }} as replaced_mw,
        {{ wide('published.failed_mw') }} as failed_mw,
        {{ wide('null') }} as traded_obligation_mw,
        published.has_pool,
        published.quantity_mw as loaded_quantity_mw,
        published.price as loaded_price
    from published
    inner join days using (operating_day)
    where days.scope = 'qse'
)

select
    *,
    case when has_pool then {{ wide('self_arranged_mw + awarded_mw - replaced_mw - failed_mw') }} end as pool_mw
from totals
