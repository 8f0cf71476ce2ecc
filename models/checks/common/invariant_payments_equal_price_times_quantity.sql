-- Starts again from the staged price, and allows the half cent of rounding.
with payments as (
    select operating_day, hour_id, service, qse, market, pcxx as awarded_mw, pcxxamt as amount
    from {{ ref('int_capacity_payments') }}
    union all
    select operating_day, hour_id, service, qse, 'DAM' as market, awarded_mw, dapcxxoamt as amount
    from {{ ref('int_as_only_payments') }}
),

prices as (
    select hour_id, service, market, {{ as_factor('value') }} as mcpc
    from {{ ref('stg_values') }}
    where symbol = 'MCPCxx'
)

select
    {{ hold(
        'payments_equal_price_times_quantity',
        '{awarded_mw:n} MW at ${mcpc:n} in {market} is paid {amount}.',
        'hour service qse', 'PCxxAMT'
    ) }}
from payments
inner join prices using (hour_id, service, market)
where abs(coalesce(amount, 0) + mcpc * awarded_mw) > 0.005
