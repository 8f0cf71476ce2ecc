with daily as (
    select
        cast(date_trunc('month', daily.operating_day) as date) as month,
        daily.operating_day,
        daily.qse,
        daily.charge_type,
        daily.service,
        types.charge_group,
        daily.amount,
        settled.completeness
    from {{ ref('run_daily_amounts') }} as daily
    {{ in_latest_runs('daily') }}
    left join {{ ref('run_completeness') }} as settled
        on runs.operating_day = settled.operating_day and runs.run_number = settled.run_number
    left join {{ ref('dim_charge_types') }} as types on daily.charge_type = types.charge_type
)

select
    month,
    qse,
    charge_type,
    service,
    charge_group,
    {{ as_money('sum(amount)') }} as amount,
    cast(count(distinct operating_day) as int) as day_count,
    cast(count(distinct case when completeness = 'partial' then operating_day end) as int) as partial_day_count
from daily
group by month, qse, charge_type, service, charge_group
