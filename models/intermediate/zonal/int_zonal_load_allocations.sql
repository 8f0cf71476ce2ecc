-- Protocols 6.9.2 to 6.9.7: each cost times the QSE's share, HLRS for an hour and LRS for an interval.
select
    costs.operating_day,
    costs.hour_id,
    costs.settlement_interval,
    costs.allocation,
    shares.qse,
    {{ prorate('costs.cost', 'shares.share_part', 'shares.share_whole') }} as amount
from {{ ref('int_zonal_pool_costs') }} as costs
inner join {{ ref('int_shares') }} as shares
    on costs.hour_id = shares.hour_id and costs.settlement_interval is not distinct from shares.settlement_interval
