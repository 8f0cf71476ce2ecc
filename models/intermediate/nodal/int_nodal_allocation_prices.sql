-- Protocols 6.7.3(1) and (2): the net cost of a service in an hour (RUCOSTTOT and so on), and its price for each MW
-- (RUPR, RDPR, RRPR, NSPR, ECRPR). One QSE's view loads the price, or the two totals that give it.
{% set keys = 'operating_day, hour_id, service' %}

with amounts as (
    select {{ keys }}, pcxxamt as amount from {{ ref('int_capacity_payments') }}
    union all
    select {{ keys }}, rxxfqamt as amount from {{ ref('int_nodal_reconfigurations') }}
    union all
    select {{ keys }}, coalesce(xxfqamt, 0) + coalesce(xxinfqamt, 0) as amount from {{ ref('int_nodal_failures') }}
),

costs as (
    select {{ keys }}, {{ round_to_cents('-sum(amount)') }} as cost
    from amounts
    group by {{ keys }}
),

totals as (
    select
        {{ keys }},
        pools.scope,
        pools.pool_mw is not null as has_pool,
        case pools.scope when 'market' then coalesce(costs.cost, 0) else {{ round_to_cents('loaded.cost') }} end
            as xxcosttot,
        case pools.scope when 'market' then quantities.xxqtot else loaded.quantity_mw end as xxqtot,
        quantities.xxqtot_times_total_load,
        case pools.scope when 'qse' then loaded.price end as loaded_price
    from {{ ref('int_nodal_pools') }} as pools
    left join costs using ({{ keys }})
    left join {{ ref('int_nodal_quantity_totals') }} as quantities using ({{ keys }})
    left join {{ ref('int_nodal_loaded_totals') }} as loaded using ({{ keys }})
)

select
    {{ keys }},
    scope,
    xxcosttot,
    xxqtot,
    xxqtot_times_total_load,
    loaded_price,
    loaded_price is null and abs(xxqtot) >= 0.000001 as is_quotient,
    case
        when not has_pool then null
        when loaded_price is not null then loaded_price
        when abs(xxqtot) >= 0.000001 then {{ divide('xxcosttot', 'xxqtot') }}
        when xxcosttot is not null and xxqtot is not null then 0  -- FR107: a smaller total counts as zero.
    end as xxpr
from totals
