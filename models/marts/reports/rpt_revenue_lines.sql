-- The lines of a resource's statement. `worth` is MW times price before rounding, so that a mean price is exact.
with revenues as (
    select * from {{ ref('fct_resource_revenue') }}
    where resource is not null
),

lines as (
    select
        operating_day, hour_key, qse, resource, service, 'day-ahead' as market, day_ahead_mw as mw,
        day_ahead_price as price, -day_ahead_amount as revenue
    from revenues
    union all
    select
        operating_day, hour_key, qse, resource, service, 'real-time' as market, real_time_mw as mw,
        real_time_price as price, coalesce(buy_back_amount, 0) - real_time_amount as revenue
    from revenues
    union all
    select
        operating_day, hour_key, qse, resource, service, 'real-time buy-back' as market, -day_ahead_mw as mw,
        null as price, -buy_back_amount as revenue
    from revenues
    where buy_back_amount <> 0
)

select
    operating_day, hour_key as hour_id, qse, resource, service, market, {{ as_fraction('mw') }} as mw,
    {{ as_fraction('coalesce(' ~ as_fraction('mw * price') ~ ', revenue)') }} as worth, revenue
from lines
where mw <> 0 or revenue <> 0
