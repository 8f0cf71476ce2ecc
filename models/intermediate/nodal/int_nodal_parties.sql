-- Protocols 6.7.3: the QSEs that have a part in a pool, by their load, their position or their day-ahead charge,
-- with each term that they lack as zero.
{{ config(materialized='view') }}
{% set keys = 'operating_day, hour_id, service, qse' %}

with total_loads as (
    select distinct hour_id, total_load_mwh from {{ ref('int_load_ratio_shares') }}
),

-- The market shares nothing in an hour without load. In one QSE's view, such an hour has a share of 0 in 1.
pools as (
    select pools.*, coalesce(total_loads.total_load_mwh, 1) as total_load_mwh
    from {{ ref('int_nodal_pools') }} as pools
    left join total_loads on pools.hour_id = total_loads.hour_id
    where pools.pool_mw is not null and (pools.scope = 'qse' or total_loads.total_load_mwh is not null)
),

shares as (
    select pools.operating_day, pools.hour_id, pools.service, shares.qse, shares.load_mwh, shares.hlrs
    from pools
    inner join {{ ref('int_load_ratio_shares') }} as shares on pools.hour_id = shares.hour_id
),

day_ahead as (
    select {{ keys }}, daxxq, daxxamt from {{ ref('int_day_ahead_charges') }}
    where family = 'nodal'
),

positions as (
    select * from {{ ref('int_nodal_positions') }}
    where saxxq <> 0 or replaced_mw <> 0 or (nets_trades and sold_mw <> bought_mw)
)

select
    {{ keys }},
    pools.nets_trades,
    pools.pool_mw,
    coalesce(shares.load_mwh, 0) as load_mwh,
    pools.total_load_mwh,
    coalesce(shares.hlrs, 0) as hlrs,
    case when pools.nets_trades then coalesce(positions.sold_mw, 0) else 0 end as sold_mw,
    case when pools.nets_trades then coalesce(positions.bought_mw, 0) else 0 end as bought_mw,
    coalesce(positions.replaced_mw, 0) as replaced_mw,
    coalesce(positions.saxxq, 0) as saxxq,
    -- In one QSE's view, a charge that waits for its price is not zero.
    case
        when pools.scope = 'qse' and day_ahead.daxxq <> 0 then day_ahead.daxxamt
        else coalesce(day_ahead.daxxamt, 0)
    end as daxxamt
from shares
full join day_ahead using ({{ keys }})
full join positions using ({{ keys }})
inner join pools using (operating_day, hour_id, service)
