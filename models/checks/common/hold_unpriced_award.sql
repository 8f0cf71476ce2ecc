with unpriced as (
    select operating_day, hour_id, service, market
    from {{ ref('int_awards') }}
    where amount is null and awarded_mw <> 0
    union
    select operating_day, hour_id, service, 'DAM' as market
    from {{ ref('int_as_only_awards') }}
    where amount is null and awarded_mw <> 0
)

select {{ missing_capacity_price() }}
from unpriced
