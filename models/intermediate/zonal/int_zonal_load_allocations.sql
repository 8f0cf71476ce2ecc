-- Protocols 6.9.2 to 6.9.7: each cost times the QSE's share, HLRS for an hour and LRS for an interval.
with shares as (
    select hour_id, null as settlement_interval, qse, load_mwh, total_load_mwh from {{ ref('int_load_ratio_shares') }}
    union all
    select hour_id, settlement_interval, qse, load_mwh, total_load_mwh from {{ ref('int_interval_load_ratio_shares') }}
)

select
    costs.operating_day,
    costs.hour_id,
    costs.settlement_interval,
    costs.allocation,
    shares.qse,
    {{ prorate('costs.cost', 'shares.load_mwh', 'shares.total_load_mwh') }} as amount
from {{ ref('int_zonal_pool_costs') }} as costs
inner join shares
    on costs.hour_id = shares.hour_id and costs.settlement_interval is not distinct from shares.settlement_interval
