-- Protocols 6.9.2 to 6.9.7: what load pays for, by the charge that allocates it. A charge that goes by the
-- interval takes a quarter of an hourly payment, and one that goes by the hour takes all its intervals.
with payments as (
    select operating_day, hour_id, settlement_interval, pools.allocation, pools.share, amount
    from {{ ref('int_zonal_payments') }}
    inner join {{ ref('zonal_pools') }} as pools using (symbol)
),

parts as (
    select
        operating_day, hour_id, case when share = 'LRS' then settlement_interval end as settlement_interval, allocation,
        cast(amount as decimal(22, 6)) as amount
    from payments
    where share = 'HLRS' or settlement_interval is not null
    union all
    select
        operating_day, hour_id, intervals.settlement_interval, allocation,
        cast(0.25 * amount as decimal(22, 6)) as amount
    from payments
    inner join {{ ref('int_intervals') }} as intervals using (operating_day, hour_id)
    where share = 'LRS' and payments.settlement_interval is null
)

select
    operating_day, hour_id, settlement_interval, allocation,
    {{ limited('-sum(amount)', 6, when='count(amount) > 0') }} as cost
from parts
group by operating_day, hour_id, settlement_interval, allocation
