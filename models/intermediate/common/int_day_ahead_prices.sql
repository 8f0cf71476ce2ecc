-- Protocols 4.6.4.2: DAxxPR, the day-ahead payments spread over the obligations that are not self-arranged.
-- One QSE's view loads it.
{% set keys = 'operating_day, hour_id, service' %}

with obligations as (
    select {{ keys }}, {{ as_quantity('sum(obligation_mw)') }} as obligation_mw
    from {{ ref('int_day_ahead_obligations') }}
    group by {{ keys }}
),

arrangements as (
    select {{ keys }}, sum(self_arranged_mw) as self_arranged_mw
    from {{ ref('int_qse_capacity') }}
    group by {{ keys }}
),

payments as (
    select {{ keys }}, pcxxamt as amount from {{ ref('int_capacity_payments') }}
    where market = 'DAM'
    union all
    select {{ keys }}, dapcxxoamt as amount from {{ ref('int_as_only_payments') }}
),

costs as (
    select {{ keys }}, {{ round_to_cents('-sum(amount)') }} as cost
    from payments
    group by {{ keys }}
),

totals as (
    select
        {{ keys }},
        obligations.obligation_mw,
        coalesce(costs.cost, 0) as cost,
        {{ as_factor('obligations.obligation_mw - coalesce(arrangements.self_arranged_mw, 0)') }} as daxxqtot
    from obligations
    left join arrangements using ({{ keys }})
    left join costs using ({{ keys }})
)

select {{ keys }}, scope, obligation_mw, cost, daxxqtot, coalesce({{ divide('cost', 'daxxqtot') }}, 0) as daxxpr
from totals
inner join {{ ref('int_days') }} using (operating_day)
where scope = 'market'
union all
select {{ keys }}, scope, null as obligation_mw, null as cost, null as daxxqtot, price as daxxpr
from {{ ref('int_loaded_day_ahead_totals') }}
inner join {{ ref('int_days') }} using (operating_day)
where scope = 'qse' and price is not null
