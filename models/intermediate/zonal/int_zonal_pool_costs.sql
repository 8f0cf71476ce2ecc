-- Protocols 6.9.2 to 6.9.7: what load pays for, by the charge that allocates it. A charge that goes by the
-- interval takes a quarter of an hourly payment, and one that goes by the hour takes all its intervals.
with payments as (
    select
        payments.operating_day,
        payments.hour_id,
        payments.settlement_interval,
        pools.allocation,
        pools.share,
        payments.amount
    from {{ ref('int_zonal_payments') }} as payments
    inner join {{ ref('zonal_pools') }} as pools on payments.symbol = pools.symbol
),

quarters as ({{ numbers(1, 4, 'settlement_interval') }}),

parts as (
    select
        operating_day, hour_id, cast(null as int) as settlement_interval, allocation,
        cast(amount as decimal(22, 6)) as amount
    from payments
    where share = 'HLRS'
    union all
    select operating_day, hour_id, settlement_interval, allocation, cast(amount as decimal(22, 6)) as amount
    from payments
    where share = 'LRS' and settlement_interval is not null
    union all
    select
        payments.operating_day,
        payments.hour_id,
        quarters.settlement_interval,
        payments.allocation,
        cast(0.25 * payments.amount as decimal(22, 6)) as amount
    from payments
    cross join quarters
    where payments.share = 'LRS' and payments.settlement_interval is null
)

select operating_day, hour_id, settlement_interval, allocation, {{ limited('-sum(amount)', 6, when='count(amount) > 0') }} as cost
from parts
group by operating_day, hour_id, settlement_interval, allocation
