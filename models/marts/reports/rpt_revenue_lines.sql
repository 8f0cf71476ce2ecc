-- What the chosen resources earned by service and market, and on rows without a resource what their assets did.
-- `worth` is MW times price before rounding, so that a mean price is exact. A run of format 1 has no MW.
with revenues as (
    select
        {{ asked_period('hours') }} as period, chosen.asset, resource, qse, service, hour_id, prices.day_ahead_price,
        {% for column in ['day_ahead_amount', 'real_time_amount', 'buy_back_amount'] %}
            {{ as_money('sum(paid.' ~ column ~ ')') }} as {{ column }},
        {% endfor %}
        cast(sum(paid.day_ahead_mw) as decimal(18, 6)) as day_ahead_mw,
        {{ as_fraction('sum(paid.real_time_mw)') }} as real_time_mw, max(paid.real_time_price) as real_time_price
    from {{ ref('resource_hours') }} as paid
    inner join {{ ref('rpt_chosen') }} as chosen using (operating_day, resource, qse)
    inner join {{ ref('hours') }} as hours using (operating_day, hour_id)
    left join {{ ref('run_market_hours') }} as prices using (attempt_id, operating_day, hour_id, service)
    group by all
),

lines as (
    {% for market, mw, price, revenue in [
        ('day-ahead', 'day_ahead_mw', 'day_ahead_price', '-day_ahead_amount'),
        ('real-time', 'real_time_mw', 'real_time_price', 'coalesce(buy_back_amount, 0) - real_time_amount'),
        ('real-time buy-back', 'if(buy_back_amount <> 0, -day_ahead_mw, 0)', 'null', '-buy_back_amount'),
    ] %}
        select
            period, asset, resource, qse, service, '{{ market }}' as market, {{ as_fraction(mw) }} as mw,
            coalesce({{ as_fraction(mw ~ ' * ' ~ price) }}, {{ as_fraction(revenue) }}) as worth,
            {{ revenue }} as revenue
        from revenues
        {{ '' if loop.last else 'union all' }}
    {% endfor %}
)

select
    period, asset, resource, qse, service, market,
    cast(if(count(mw) = count(*), sum(mw), null) as decimal(18, 6)) as mw_hours,
    {{ per('sum(worth)', 'if(count(mw) = count(*), sum(mw), null)') }} as price,
    {{ as_money('sum(revenue)') }} as revenue
from lines
where mw <> 0 or lines.revenue <> 0
group by period, asset, service, market, rollup((resource, qse))
