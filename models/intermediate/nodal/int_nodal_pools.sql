-- Protocols 6.7.3: the capacity of a service that load shares in an hour. The market scope sums its terms over all
-- QSEs. One QSE's view loads ERCOT's totals, each zero if absent, and has no pool without any.
{% set keys = 'operating_day, hour_id, service' %}

with positions as (
    select
        {{ keys }},
        sum(saxxq) as self_arranged_mw,
        sum(awarded_mw) as awarded_mw,
        sum(replaced_mw) as replaced_mw,
        sum(failed_mw) as failed_mw
    from {{ ref('int_nodal_positions') }}
    group by {{ keys }}
),

reconfigurations as (
    select {{ keys }}, sum(rxxfq) as reconfigured_mw
    from {{ ref('int_nodal_reconfigurations') }}
    group by {{ keys }}
),

-- An hour that has only charges has a pool of zero. Its day-ahead charges are refunded.
charged as (
    select {{ keys }} from {{ ref('int_day_ahead_charges') }}
    union
    select {{ keys }} from {{ ref('int_nodal_failures') }}
),

totals as (
    select
        {{ keys }},
        'market' as scope,
        true as has_pool,
        {{ as_factor('coalesce(self_arranged_mw, 0)') }} as saxxqtot,
        {{ as_factor('coalesce(awarded_mw, 0)') }} as awarded_mw,
        {{ as_factor('coalesce(replaced_mw, 0)') }} as xxrptot,
        {{ as_factor('coalesce(failed_mw, 0) + coalesce(reconfigured_mw, 0)') }} as xxfqtot
    from positions
    full join reconfigurations using ({{ keys }})
    full join charged using ({{ keys }})
    union all
    select
        {{ keys }},
        'qse' as scope,
        coalesce(self_arranged_mw, awarded_mw, sasm_awarded_mw, replaced_mw, failed_mw) is not null as has_pool,
        coalesce(self_arranged_mw, 0) as saxxqtot,
        coalesce(awarded_mw, 0) + coalesce(sasm_awarded_mw, 0) as awarded_mw,
        coalesce(replaced_mw, 0) as xxrptot,
        coalesce(failed_mw, 0) as xxfqtot
    from {{ ref('int_nodal_loaded_totals') }}
)

select
    {{ keys }},
    scope,
    nets_trades,
    saxxqtot,
    xxrptot,
    xxfqtot,
    case when has_pool then {{ as_factor('saxxqtot + awarded_mw - xxrptot - xxfqtot') }} end as pool_mw
from totals
inner join {{ ref('int_days') }} using (operating_day, scope)
where family = 'nodal'
