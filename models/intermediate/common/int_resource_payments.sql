-- What each resource's awards earn: day-ahead, in the SASMs, and in real time less the buy-back of the
-- day-ahead award. Each amount is rounded for the resource, so the sums may miss the QSE's charges by cents.
{{ config(materialized='ephemeral') }}

with awards as (
    select
        operating_day,
        hour_id,
        service,
        awards.qse,
        awards.resource,
        case when market = 'DAM' then {{ cents_of_product('-prices.mcpc * awards.value') }} else 0 end
            as day_ahead_amount,
        case when market <> 'DAM' then {{ cents_of_product('-prices.mcpc * awards.value') }} else 0 end
            as real_time_amount
    from {{ ref('int_values') }} as awards
    inner join {{ ref('int_prices') }} as prices using (operating_day, hour_id, service, market)
    where awards.symbol = 'PCxxR' and (market = 'DAM' or awards.family = 'nodal')
)

select * from awards
{% if 'rtc' in built_families() %}
    union all
    select
        operating_day,
        hour_id,
        service,
        qse,
        resource,
        {{ cents(0) }} as day_ahead_amount,
        amount as real_time_amount
    from {{ ref('int_rtc_resource_imbalances') }}
{% endif %}
