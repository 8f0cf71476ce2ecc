with resources as (
    select
        payments.operating_day,
        payments.hour_id,
        runs.run_number,
        payments.qse,
        payments.service,
        payments.resource,
        payments.day_ahead_amount,
        payments.real_time_amount
    from {{ ref('run_resource_payments') }} as payments
    {{ in_latest_runs('payments') }}
),

-- The row without a resource is the QSE's charges less its resources' amounts.
parts as (
    select * from resources
    union all
    select
        operating_day,
        hour_id,
        run_number,
        qse,
        service,
        cast(null as string) as resource,
        -day_ahead_amount as day_ahead_amount,
        -real_time_amount as real_time_amount
    from resources
    union all
    select
        charges.operating_day,
        charges.hour_id,
        runs.run_number,
        charges.qse,
        charges.service,
        cast(null as string) as resource,
        case when charges.market = 'DAM' then charges.amount else 0 end as day_ahead_amount,
        case when charges.market = 'DAM' then 0 else charges.amount end as real_time_amount
    from {{ ref('charges') }} as charges
    {{ in_latest_runs('charges') }}
    where charges.symbol in ('PCxxAMT', 'RTPCxxAMT', 'RTxxIMBAMT')
),

revenues as (
    select
        operating_day,
        hour_id,
        run_number,
        qse,
        resource,
        service,
        {{ round_to_cents('sum(day_ahead_amount)') }} as day_ahead_amount,
        {{ round_to_cents('sum(real_time_amount)') }} as real_time_amount
    from parts
    group by operating_day, hour_id, run_number, qse, resource, service
)

select
    {{ time_columns('revenues', settlement_interval=false) }},
    revenues.run_number,
    revenues.qse,
    revenues.resource,
    revenues.service,
    revenues.day_ahead_amount,
    revenues.real_time_amount,
    revenues.hour_id as hour_key
from revenues
inner join {{ ref('hours') }} as hours on revenues.hour_id = hours.hour_id
where revenues.resource is not null or revenues.day_ahead_amount <> 0 or revenues.real_time_amount <> 0
