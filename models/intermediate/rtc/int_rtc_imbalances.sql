-- Protocols 6.7.2 of 2026: each QSE buys back at the real-time price what it had to supply, and is paid its real-time
-- awards.
{% set time = 'operating_day, hour_id, settlement_interval' %}

with positions as (
    select * from {{ ref('int_rtc_positions') }}
),

-- RTxxREV is summed at its hourly rate, which has two places fewer and so leaves room for the sum.
revenues as (
    select
        {{ time }},
        service,
        qse,
        sum(cast(4 * rtxxrev as decimal(38, 24))) as hourly_revenue,
        bool_or(awarded_mw <> 0) as has_award
    from {{ ref('int_rtc_revenues') }}
    group by {{ time }}, service, qse
)

select
    {{ time }},
    service,
    qse,
    prices.price is null and (
        revenues.has_award or positions.position_mw <> 0 or positions.as_only_mw <> 0 or positions.overage_mw <> 0
    ) as lacks_price,
    case
        when revenues.hourly_revenue is not null or positions.position_mw is not null
            then {{ round_to_cents(
                '0.25 * (-coalesce(revenues.hourly_revenue, 0) + prices.price * coalesce(positions.position_mw, 0))',
                needs='prices.price'
            ) }}
    end as rtxximbamt,
    {{ round_to_cents('0.25 * prices.price * positions.as_only_mw') }} as rtxxoamt,
    {{ round_to_cents('0.25 * prices.price * positions.overage_mw') }} as rtxxtoamt
from positions
full join revenues using ({{ time }}, service, qse)
left join {{ ref('int_rtc_prices') }} as prices using ({{ time }}, service)
