-- Protocols 6.7: DAPCxxQTOT, all capacity awarded or self-arranged day-ahead, in each hour that has a DAxxPR.
-- One QSE's view loads it.
with prices as (
    select prices.*
    from {{ ref('int_day_ahead_prices') }} as prices
    inner join {{ ref('stg_days') }} as days on prices.operating_day = days.operating_day
    where days.family = 'rtc'
),

inputs as (
    select
        hour_id,
        service,
        {{ loaded_or_zero('DAxxOAWD') }} + {{ loaded_or_zero('DASAxxQ') }} as arranged_mw,
        {{ loaded('DAPCxxQTOT') }} as loaded_mw
    from {{ ref('int_values') }}
    where family = 'rtc' and symbol in ('DAxxOAWD', 'DASAxxQ', 'DAPCxxQTOT')
    group by hour_id, service
),

awards as (
    select hour_id, service, {{ quantity('sum(awarded_mw)') }} as awarded_mw
    from {{ ref('int_awards') }}
    where family = 'rtc'
    group by hour_id, service
),

shares as (
    select * from {{ ref('int_share_totals') }}
    where symbol = 'HLRS'
)

select
    prices.operating_day,
    hour_id,
    service,
    prices.scope,
    prices.price,  -- DAxxPR
    prices.cost,
    prices.quantity_mw,
    prices.obligation_mw,
    case prices.scope
        when 'market' then {{ wide('coalesce(awards.awarded_mw, 0) + coalesce(inputs.arranged_mw, 0)') }}
        else inputs.loaded_mw
    end as procured_mw,  -- DAPCxxQTOT
    case prices.scope when 'market' then shares.share_whole else {{ wide(loaded_share_whole()) }} end as share_whole
from prices
left join inputs using (hour_id, service)
left join awards using (hour_id, service)
left join shares using (hour_id)
