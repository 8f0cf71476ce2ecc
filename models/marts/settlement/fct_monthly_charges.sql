with daily as (
    select
        cast(date_trunc('month', daily.operating_day) as date) as month,
        daily.operating_day,
        daily.qse,
        daily.charge_type,
        daily.service,
        types.charge_group,
        daily.amount
    from {{ ref('run_daily_amounts') }} as daily
    {{ in_latest_runs('daily') }}
    left join {{ ref('dim_charge_types') }} as types on daily.charge_type = types.charge_type
)

select
    month,
    qse,
    charge_type,
    service,
    charge_group,
    {{ as_money('sum(amount)') }} as amount,
    cast(count(distinct operating_day) as int) as day_count
from daily
group by month, qse, charge_type, service, charge_group
