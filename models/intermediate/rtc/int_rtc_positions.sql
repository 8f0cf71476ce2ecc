-- Protocols 6.7: what each QSE had to supply after the day-ahead market, and so buys back in real time.
{% set keys = 'operating_day, hour_id, service, qse' %}

with unknown_awards as (
    select {{ keys }}, {{ as_quantity('sum(awarded_mw)') }} as awarded_mw
    from {{ ref('int_rtc_absent_awards') }}
    where is_unknown
    group by {{ keys }}
),

-- An award is not bought back while its real-time award is unknown.
terms as (
    select {{ keys }}, sold.pcxx - coalesce(unknown_awards.awarded_mw, 0) as mw
    from {{ ref('int_capacity_payments') }} as sold
    left join unknown_awards using ({{ keys }})
    where sold.family = 'rtc' and sold.pcxx is distinct from unknown_awards.awarded_mw
    union all
    select {{ keys }}, coalesce(self_arranged_mw, 0) + coalesce(sold_mw, 0) - coalesce(bought_mw, 0) as mw
    from {{ ref('int_qse_capacity') }}
    where family = 'rtc' and coalesce(self_arranged_mw, sold_mw, bought_mw) is not null
),

positions as (
    select {{ keys }}, {{ as_quantity('sum(mw)') }} as position_mw
    from terms
    group by {{ keys }}
),

as_only as (
    select {{ keys }}, as_only_mw from {{ ref('int_qse_capacity') }}
    where as_only_mw is not null
)

select {{ keys }}, positions.position_mw, as_only.as_only_mw, overages.overage_mw
from positions
full join as_only using ({{ keys }})
full join {{ ref('int_rtc_trade_overages') }} as overages using ({{ keys }})
