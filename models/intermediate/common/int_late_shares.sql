-- In one QSE's view: the QSEs that have load or an obligation, but no share on the day. Their share is late, and
-- the charges that need it are left out. Any other QSE without a share has a share of zero.
{% set share = "case when settlement_interval is null then 'HLRS' else 'LRS' end" %}

with quantities as (
    select operating_day, qse, cast(null as string) as symbol, load_mwh <> 0 as is_not_zero
    from {{ ref('int_metered_loads') }}
    union all
    select operating_day, qse, cast(null as string) as symbol, obligation_mw <> 0 as is_not_zero
    from {{ ref('int_day_ahead_obligations') }}
    union all
    select operating_day, qse, {{ share }} as symbol, share <> 0 as is_not_zero from {{ ref('int_loaded_shares') }}
    union all
    select operating_day, qse, {{ share }} as symbol, true as is_not_zero from {{ ref('int_own_load_shares') }}
),

qses as (
    select operating_day, quantities.qse, quantities.symbol, bool_or(quantities.is_not_zero) as is_not_zero
    from quantities
    inner join {{ ref('int_days') }} as days using (operating_day)
    where days.scope = 'qse'
    group by operating_day, quantities.qse, quantities.symbol
),

shares as (
    select 'HLRS' as symbol
    union all
    select 'LRS' as symbol
)

select qses.operating_day, shares.symbol, qses.qse
from qses
cross join shares
group by qses.operating_day, shares.symbol, qses.qse
having bool_or(qses.is_not_zero) and bool_or(qses.symbol = shares.symbol) is not true
