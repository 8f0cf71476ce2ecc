with trades as (
    select
        operating_day, hour_id, service, coalesce(sum(sold_mw), 0) as sold_mw,
        coalesce(sum(bought_mw), 0) as bought_mw
    from {{ ref('int_qse_capacity') }}
    inner join {{ ref('stg_days') }} using (operating_day)
    where scope = 'market'
    group by operating_day, hour_id, service
)

select {{ warning('unbalanced_trades', 'Trades of xx sell {sold_mw:n} MW and buy {bought_mw:n} MW.', 'hour service') }}
from trades
where sold_mw <> bought_mw
