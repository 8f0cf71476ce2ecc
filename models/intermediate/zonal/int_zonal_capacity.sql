-- Protocols 6.8.1: what each QSE is paid for its capacity, and for capacity called in an emergency.
with inputs as (
    select
        operating_day,
        hour_id,
        service,
        qse,
        {{ loaded_fine('CDxx') }} as day_ahead_mw,
        {{ loaded('CAxx') }} as adjusted_mw,
        {{ loaded('CESxx') }} as emergency_mw
    from {{ ref('int_values') }}
    where symbol in ('CDxx', 'CAxx', 'CESxx')
    group by operating_day, hour_id, service, qse
),

auction as (
    select operating_day, hour_id, service, qse, {{ fine('sum(accepted_mw)') }} as won_mw
    from {{ ref('int_zonal_auction') }}
    where accepted_mw > 0
    group by operating_day, hour_id, service, qse
),

quantities as (
    select
        operating_day,
        hour_id,
        service,
        qse,
        auction.won_mw,
        {{ fine('coalesce(inputs.day_ahead_mw, auction.won_mw, 0) + coalesce(inputs.adjusted_mw, 0)') }} as awarded_mw,
        inputs.emergency_mw
    from inputs
    full join auction using (operating_day, hour_id, service, qse)
)

select
    operating_day,
    hour_id,
    service,
    quantities.qse,
    quantities.won_mw,  -- CDxx
    case when quantities.awarded_mw <> 0 then {{ cents('-quantities.awarded_mw * prices.top_price') }} end
        as amount,  -- PCxx
    {{ cents('-prices.emergency_price * quantities.emergency_mw') }} as emergency_amount,  -- PCIESxx
    coalesce(
        {{ lacking('quantities.awarded_mw', {'MCPCxx': 'prices.top_price'}) }},
        {{ lacking('quantities.emergency_mw', {'DPxx': 'prices.emergency_price'}) }}
    ) as lacks
from quantities
left join {{ ref('int_zonal_capacity_prices') }} as prices using (operating_day, hour_id, service)
