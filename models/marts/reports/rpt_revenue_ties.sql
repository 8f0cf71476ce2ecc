-- What ERCOT pays each QSE on the days asked for, and how much of that is its resources'. The rest is its own: trades,
-- self-arranged capacity and rounding.
with charges as (
    select
        daily.qse, -sum(daily.amount) as revenue,
        string_agg(distinct daily.charge_type, ', ' order by daily.charge_type) as charge_types
    from {{ ref('run_daily_amounts') }} as daily
    {{ in_latest_runs('daily') }}
    where daily.symbol in {{ resource_charges() }} and {{ is_asked('daily.operating_day', 'daily.qse', days_before=0) }}
    group by daily.qse
),

resources as (
    select qse, sum(day_ahead_revenue + real_time_revenue) as revenue from {{ ref('resource_earnings') }}
    where is_latest and {{ is_asked(days_before=0) }}
    group by qse
)

select
    qse, {{ as_money('coalesce(resources.revenue, 0)') }} as resource_revenue,
    {{ as_money('charges.revenue - coalesce(resources.revenue, 0)') }} as remainder,
    {{ as_money('charges.revenue') }} as qse_revenue, charges.charge_types
from charges
left join resources using (qse)
