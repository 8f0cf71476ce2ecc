with daily as (
    select
        operating_day,
        qse,
        {{ name_of_row() }} as charge_type,
        symbol,
        service,
        market,
        {{ round_to_cents('sum(amount)') }} as amount
    from {{ ref('int_daily_charges') }}
    group by operating_day, qse, symbol, service, market
)

{{ for_published_days('daily') }}
