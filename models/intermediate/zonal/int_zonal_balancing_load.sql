-- Protocols 6.8.1.14: load that drops on instruction is paid the price of Non-Spin, by quarters of an hour.
{% set time = 'operating_day, hour_id, settlement_interval' %}

with inputs as (
    select {{ time }}, qse, {{ loaded('BMR') }} as metered_mwh, {{ loaded('DIBUL') }} as limit_mw
    from {{ ref('int_values') }}
    where symbol in ('BMR', 'DIBUL')
    group by {{ time }}, qse
),

prices as (
    select operating_day, hour_id, top_price from {{ ref('int_zonal_capacity_prices') }}
    where service = 'NS'
),

delivered as (
    select
        {{ time }},
        qse,
        instructions.instructed_mw,
        {{ quantity(
            'least(greatest(0, baselines.baseline_mw - 4 * coalesce(inputs.metered_mwh, 0)),'
            ~ ' instructions.instructed_mw, greatest(0, coalesce(inputs.limit_mw, instructions.instructed_mw)))'
        ) }} as delivered_mw
    from {{ ref('int_zonal_instructions') }} as instructions
    inner join {{ ref('int_zonal_baselines') }} as baselines using (operating_day, qse)
    left join inputs using ({{ time }}, qse)
)

select
    {{ time }},
    delivered.qse,
    delivered.instructed_mw,  -- DQ
    delivered.delivered_mw,  -- BUL
    {{ cents('-delivered.delivered_mw * prices.top_price * 0.25') }} as amount,  -- PCBUL
    {{ lacking('delivered.delivered_mw', {'MCPCNS': 'prices.top_price'}) }} as lacks
from delivered
left join prices using (operating_day, hour_id)
