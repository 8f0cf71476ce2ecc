-- Protocols 6.6.2: each QSE's load ratio share of an hour (HLRS) and of an interval (LRS).
-- Formulas use share_part / share_whole, which is exact, and not the 12 places of `share`.
with days as (
    select * from {{ ref('stg_days') }}
),

-- One QSE's view has no other QSE's load, so load gives no share there.
metered as (
    select metered.operating_day, metered.hour_id, metered.settlement_interval, metered.qse, metered.value
    from {{ ref('int_values') }} as metered
    inner join days on metered.operating_day = days.operating_day
    where metered.symbol in ('RTAML', 'AML') and days.scope = 'market'
),

summed as (
    select operating_day, hour_id, cast(null as int) as settlement_interval, qse, sum(value) as load_mwh
    from metered
    group by operating_day, hour_id, qse
    union all
    select operating_day, hour_id, settlement_interval, qse, sum(value) as load_mwh
    from metered
    group by operating_day, hour_id, settlement_interval, qse
),

loads as (
    select
        summed.operating_day,
        summed.hour_id,
        summed.settlement_interval,
        summed.qse,
        {{ quantity('case when days.floors_load and summed.load_mwh < 0 then 0 else summed.load_mwh end') }}
            as load_mwh
    from summed
    inner join days on summed.operating_day = days.operating_day
),

totals as (
    select hour_id, settlement_interval, {{ wide('sum(load_mwh)') }} as load_mwh
    from loads
    group by hour_id, settlement_interval
    having sum(load_mwh) > 0
)

select
    loads.operating_day,
    loads.hour_id,
    loads.settlement_interval,
    case when loads.settlement_interval is null then 'HLRS' else 'LRS' end as symbol,
    loads.qse,
    loads.load_mwh as share_part,
    totals.load_mwh as share_whole,
    {{ quotient('loads.load_mwh', 'totals.load_mwh') }} as share,
    false as is_loaded
from loads
inner join totals
    on loads.hour_id = totals.hour_id and loads.settlement_interval is not distinct from totals.settlement_interval
union all
select
    loaded.operating_day,
    loaded.hour_id,
    loaded.settlement_interval,
    loaded.symbol,
    loaded.qse,
    {{ quantity('loaded.fine_value * ' ~ loaded_share_whole()) }} as share_part,
    {{ wide(loaded_share_whole()) }} as share_whole,
    loaded.fine_value as share,
    true as is_loaded
from {{ ref('int_values') }} as loaded
left join totals
    on loaded.hour_id = totals.hour_id and loaded.settlement_interval is not distinct from totals.settlement_interval
where loaded.symbol in ('HLRS', 'LRS') and totals.hour_id is null
