-- Protocols 6.7.2 of 2026: what each QSE had to supply after the day-ahead market, and so buys back in real time. An
-- hourly quantity counts in each of the hour's intervals.
{% set keys = 'operating_day, hour_id, settlement_interval, service, qse' %}

with intervals as (
    select * from {{ ref('int_rtc_intervals') }}
),

left_out as (
    select {{ keys }}, {{ as_quantity('sum(day_ahead_mw)') }} as awarded_mw
    from {{ ref('int_rtc_coverage') }}
    where coverage = 'left_out'
    group by {{ keys }}
),

capacity as (
    select {{ keys }}, self_arranged_mw, sold_mw, bought_mw, as_only_mw
    from {{ ref('int_qse_capacity') }}
    inner join intervals using (operating_day, hour_id)
),

-- An award is not bought back while its real-time award is unknown.
terms as (
    select {{ keys }}, sold.pcxx - coalesce(left_out.awarded_mw, 0) as mw
    from {{ ref('int_capacity_payments') }} as sold
    inner join intervals using (operating_day, hour_id)
    left join left_out using ({{ keys }})
    where sold.pcxx is distinct from left_out.awarded_mw
    union all
    select {{ keys }}, coalesce(self_arranged_mw, 0) + coalesce(sold_mw, 0) - coalesce(bought_mw, 0) as mw
    from capacity
    where coalesce(self_arranged_mw, sold_mw, bought_mw) is not null
),

positions as (
    select {{ keys }}, {{ as_quantity('sum(mw)') }} as position_mw
    from terms
    group by {{ keys }}
),

as_only as (
    select {{ keys }}, as_only_mw from capacity
    where as_only_mw is not null
),

overages as (
    select {{ keys }}, overage_mw
    from {{ ref('int_rtc_trade_overages') }}
    inner join intervals using (operating_day, hour_id)
)

select {{ keys }}, positions.position_mw, as_only.as_only_mw, overages.overage_mw
from positions
full join as_only using ({{ keys }})
full join overages using ({{ keys }})
