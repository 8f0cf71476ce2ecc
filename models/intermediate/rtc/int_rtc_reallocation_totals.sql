-- Protocols 6.7.1 of 2026: DAPCxxQTOT, all capacity awarded or self-arranged day-ahead, in each hour that has a DAxxPR.
-- One QSE's view loads it, and an hour without a share has a share of 0 in 1 there.
{% set keys = 'operating_day, hour_id, service' %}

with terms as (
    select {{ keys }}, pcxx as mw from {{ ref('int_capacity_payments') }}
    where family = 'rtc'
    union all
    select {{ keys }}, coalesce(as_only_mw, 0) + coalesce(self_arranged_mw, 0) as mw from {{ ref('int_qse_capacity') }}
),

sums as (
    select {{ keys }}, sum(mw) as procured_mw
    from terms
    group by {{ keys }}
),

total_loads as (
    select distinct hour_id, total_load_mwh from {{ ref('int_load_ratio_shares') }}
)

select
    {{ keys }},
    scope,
    prices.obligation_mw,
    prices.cost,
    prices.daxxqtot,
    prices.daxxpr,
    {{ as_factor("case scope when 'market' then coalesce(sums.procured_mw, 0) else loaded.procured_mw end") }}
        as dapcxxqtot,
    coalesce(total_loads.total_load_mwh, case scope when 'qse' then 1 end) as total_load_mwh
from {{ ref('int_day_ahead_prices') }} as prices
inner join {{ ref('int_days') }} as days using (operating_day, scope)
left join sums using ({{ keys }})
left join {{ ref('int_loaded_day_ahead_totals') }} as loaded using ({{ keys }})
left join total_loads using (hour_id)
where days.family = 'rtc'
