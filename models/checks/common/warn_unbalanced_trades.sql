with trades as (
    select
        operating_day,
        inputs.hour_id,
        inputs.service,
        sum(case when inputs.symbol in ('xxCS', 'xxTRSQ', 'xxTS') then inputs.value else 0 end) as sold_mw,
        sum(case when inputs.symbol in ('xxCP', 'xxTRPQ', 'xxTP') then inputs.value else 0 end) as bought_mw
    from {{ ref('int_values') }} as inputs
    inner join {{ ref('stg_days') }} as days using (operating_day)
    where days.scope = 'market' and inputs.symbol in ('xxCS', 'xxTRSQ', 'xxTS', 'xxCP', 'xxTRPQ', 'xxTP')
    group by operating_day, inputs.hour_id, inputs.service
)

select {{ warning('unbalanced_trades', 'Trades of xx sell {sold_mw:n} MW and buy {bought_mw:n} MW.', 'hour service') }}
from trades
where sold_mw <> bought_mw
