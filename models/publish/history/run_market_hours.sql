with costs as (
    select
        sums.operating_day,
        sums.hour_id,
        sums.service,
        sum(case when types.charge_group = 'Capacity payments' then sums.amount end) as capacity_amount,
        sum(case when types.charge_group = 'Failure charges' then sums.amount end) as failure_amount,
        sum(case when types.charge_group = 'Real-time imbalance' then sums.amount end) as real_time_amount
    from {{ ref('int_charge_sums') }} as sums
    inner join {{ ref('charge_types') }} as types on sums.symbol = types.symbol
    where sums.service is not null
    group by sums.operating_day, sums.hour_id, sums.service
),

day_ahead_prices as (
    select operating_day, hour_id, service, mcpc from {{ ref('int_capacity_prices') }}
    where market = 'DAM'
    {% call for_family('zonal') %}
        union all
        select operating_day, hour_id, service, mcpc from {{ ref('int_zonal_cleared_prices') }}
    {% endcall %}
),

real_time_prices as (
    select operating_day, hour_id, service, {{ divide('sum(fine_value)', 'count(*)') }} as price
    from {{ ref('int_values') }}
    where symbol = 'RTMCPCxx'
    group by operating_day, hour_id, service
),

market_hours as (
    select
        operating_day,
        hour_id,
        service,
        {{ with_12_places('day_ahead_prices.mcpc') }} as day_ahead_price,
        real_time_prices.price as real_time_price,
        {{ round_to_cents('coalesce(-costs.capacity_amount, 0)') }} as capacity_cost,
        {{ round_to_cents('coalesce(costs.failure_amount, 0)') }} as failure_charges,
        {{ round_to_cents('coalesce(-costs.real_time_amount, 0)') }} as real_time_cost
    from costs
    full join day_ahead_prices using (operating_day, hour_id, service)
    left join real_time_prices using (operating_day, hour_id, service)
)

{{ for_published_days('market_hours') }}
