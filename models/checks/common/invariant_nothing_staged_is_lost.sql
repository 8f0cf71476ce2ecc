-- Every staged row is one that a formula can read, and the awards and obligations all reach their charges.
with inventory as (
    select * from {{ ref('int_inventory') }}
    where operating_day in (
        select operating_day from {{ ref('stg_days') }}
        where rulebook is not null
    )
),

misshapen as (
    select operating_day, determinant
    from inventory
    where
        symbol is null
        or has_hour <> (grain <> 'day')
        or has_interval <> (grain = 'interval')
        or (qse is not null) <> (key_columns like '%qse%')
        or (has_resource <> (key_columns like '%resource%') and key_columns not like '%resource?%')
        or (has_zone <> (key_columns like '%zone%') and key_columns not like '%zone?%')
        or has_market <> (key_columns like '%market%' or key_columns like '%sasm%')
        or is_not_zero is null
    union
    select operating_day, samples.determinant
    from {{ ref('stg_samples') }} as samples
    left join {{ ref('stg_days') }} as days using (operating_day)
    where samples.symbol is null or samples.market_design <> days.market_design
),

balances as (
    select operating_day, service, 'PCxxR' as symbol, total as mw
    from inventory
    where is_used and symbol = 'PCxxR' and is_day_ahead
    union all
    select operating_day, service, 'PCxxR' as symbol, -sum(resources_mw) as mw
    from {{ ref('int_capacity_payments') }}
    where market = 'DAM'
    group by operating_day, service
    union all
    select operating_day, service, 'DAxxO' as symbol, total as mw
    from inventory
    where is_used and symbol = 'DAxxO'
    union all
    select operating_day, service, 'DAxxO' as symbol, -sum(daxxq + coalesce(self_arranged_mw, 0)) as mw
    from {{ ref('int_day_ahead_charges') }}
    group by operating_day, service
)

select
    {{ hold(
        'nothing_staged_is_lost',
        '{determinant} has rows in raw whose name, time, keys or value do not fit the catalogue.',
        determinant='{determinant}'
    ) }}
from misshapen
union all
select
    {{ hold('nothing_staged_is_lost', '{sum(mw):n} MW of {symbol} for xx reach no charge.', 'service') }}
from balances
group by operating_day, service, symbol
having sum(mw) <> 0
