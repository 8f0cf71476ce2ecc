-- An amount to allocate needs shares. A day that has none is published without its allocations, with a
-- warning. A day that has some, but not where they are needed, is held.
with needs as (
    select * from {{ ref('int_share_needs') }}
),

shares as (
    select * from {{ ref('int_share_totals') }}
),

days_with_shares as (
    select distinct operating_day, symbol from shares
),

unmet as (
    select
        needs.*,
        days.scope,
        days_with_shares.symbol is not null as day_has_shares
    from needs
    inner join {{ ref('stg_days') }} as days on needs.operating_day = days.operating_day
    left join days_with_shares
        on needs.operating_day = days_with_shares.operating_day and needs.symbol = days_with_shares.symbol
    left join shares
        on needs.hour_id = shares.hour_id and needs.settlement_interval is not distinct from shares.settlement_interval
    where shares.hour_id is null
)

select
    {{ hold(
        'missing_shares',
        'There is an amount to allocate, but no {symbol}, though the day has it elsewhere. Load it, or the load.',
        'hour interval', '{symbol}'
    ) }}
from unmet
where day_has_shares
union all
select
    {{ warning(
        'no_shares',
        'The day has no load and no {symbol}, so the charges that need it are left out.',
        determinant='{symbol}'
    ) }}
from unmet
where not day_has_shares and scope = 'market'
group by operating_day, symbol
