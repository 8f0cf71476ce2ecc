-- Protocols 4.4.7.4: each QSE's quantities of a service in an hour, and what it has to supply before any
-- reconfiguration.
-- A determinant that the day's rulebook does not use is absent from the inputs, and so zero here.
{% set keys = 'operating_day, hour_id, service, qse' %}

with awards as (
    select {{ keys }}, {{ as_quantity('sum(pcxx)') }} as awarded_mw
    from {{ ref('int_capacity_payments') }}
    where family = 'nodal'
    group by {{ keys }}
),

arrangements as (
    select * from {{ ref('int_qse_capacity') }}
    where
        family = 'nodal'
        and coalesce(self_arranged_mw, later_arranged_mw, self_supplied_mw, sold_mw, bought_mw) is not null
),

changes as (
    select * from {{ ref('int_nodal_capacity_changes') }}
    where coalesce(committed_mw, failed_mw, replaced_mw, infeasible_mw) is not null
),

positions as (
    select
        {{ keys }},
        coalesce(awards.awarded_mw, 0) as awarded_mw,
        days.nets_trades,
        case
            when days.nets_trades then coalesce(self_supplied_mw, 0)
            else {{ as_quantity('coalesce(self_arranged_mw, 0) + coalesce(later_arranged_mw, 0)') }}
        end as saxxq,
        coalesce(arrangements.sold_mw, 0) as sold_mw,
        coalesce(arrangements.bought_mw, 0) as bought_mw,
        coalesce(changes.committed_mw, 0) as committed_mw,
        coalesce(changes.failed_mw, 0) as failed_mw,
        coalesce(changes.replaced_mw, 0) as replaced_mw,
        coalesce(changes.infeasible_mw, 0) as infeasible_mw
    from awards
    full join arrangements using ({{ keys }})
    full join changes using ({{ keys }})
    inner join {{ ref('int_days') }} as days using (operating_day)
)

select
    *,
    {{ as_quantity(
        'saxxq + sold_mw + awarded_mw + committed_mw - bought_mw - failed_mw - replaced_mw - infeasible_mw'
    ) }} as supply_mw
from positions
