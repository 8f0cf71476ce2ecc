with unpriced as (
    select operating_day, hour_id, service, market
    from {{ ref('int_capacity_payments') }}
    where pcxxamt is null and pcxx <> 0
    union
    select operating_day, hour_id, service, 'DAM' as market
    from {{ ref('int_as_only_payments') }}
    where dapcxxoamt is null and awarded_mw <> 0
)

select {{ missing_capacity_price() }}
from unpriced
