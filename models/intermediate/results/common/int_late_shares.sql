-- In one QSE's view: the QSEs that have load or an obligation, but no share on the day. Their share is late.
-- Any other QSE without a share has a share of zero.
with inventory as (
    select inventory.operating_day, inventory.qse, inventory.symbol, inventory.is_not_zero
    from {{ ref('int_inventory') }} as inventory
    inner join {{ ref('stg_days') }} as days on inventory.operating_day = days.operating_day
    where days.scope = 'qse' and inventory.symbol in ('RTAML', 'DAxxO', 'HLRS', 'LRS')
    union all
    select distinct
        operating_day, qse, case when settlement_interval is null then 'HLRS' else 'LRS' end as symbol,
        true as is_not_zero
    from {{ ref('int_own_load_shares') }}
),

shares as (
    select 'HLRS' as symbol
    union all
    select 'LRS' as symbol
)

select inventory.operating_day, shares.symbol, inventory.qse
from inventory
cross join shares
group by inventory.operating_day, shares.symbol, inventory.qse
having bool_or(inventory.is_not_zero) and not bool_or(inventory.symbol = shares.symbol)
