-- Protocols 6.8.1.14: load that drops on instruction is paid the price of Non-Spin, by quarters of an hour.
-- Protocols 6.10.5.2: all of that is withheld on a day on which it drew more than its signal said.
{% set time = 'operating_day, hour_id, settlement_interval' %}

with prices as (
    select operating_day, hour_id, top_price from {{ ref('int_zonal_capacity_prices') }}
    where service = 'NS'
),

delivered as (
    select
        {{ time }},
        qse,
        metered_mwh,
        {{ as_quantity(
            'least(greatest(0, aiml - 4 * metered_mwh), dqheld, greatest(0, coalesce(limit_mw, dqheld)))'
        ) }} as bul
    from {{ ref('int_zonal_instructions') }}
    inner join {{ ref('int_zonal_baselines') }} using (operating_day, qse)
    left join {{ ref('int_zonal_balancing_meters') }} using ({{ time }}, qse)
),

paid as (
    select
        {{ time }}, qse, metered_mwh, bul, top_price as price,
        {{ round_to_cents('-bul * top_price * 0.25') }} as pcbul
    from delivered
    left join prices using (operating_day, hour_id)
)

select paid.*, case when control.excess_mwh > 0 then -paid.pcbul end as whbul
from paid
left join {{ ref('int_zonal_balancing_control') }} as control using (operating_day, qse)
