-- Protocols 6.8.3.1, 6.8.3.2 and 6.8.5: the hourly standby payments, reduced for poor availability.
with units as (
    select
        operating_day,
        availability.hour_id,
        qse,
        resource,
        availability.symbol,
        availability.earned_part,
        contracts.standby_price,
        contracts.condenser_price,
        contracts.black_start_price,
        contracts.contracted_mw,
        {{ wide('greatest(0, contracts.contracted_mw - coalesce(contracts.tested_mw, contracts.contracted_mw))') }}
            as untested_mw
    from {{ ref('int_zonal_availability') }} as availability
    inner join {{ ref('int_zonal_contracts') }} as contracts using (operating_day, qse, resource)
),

-- RMRCAP * max(0, A - 2 * untested / RMRCAP), with RMRCAP multiplied in.
billable as (
    select
        *,
        case
            when symbol = 'RMREAF'
                then greatest(0, contracted_mw * earned_part - untested_mw * {{ constant('test_shortfall_slope') }})
        end as billable_mw
    from units
)

select
    operating_day,
    hour_id,
    qse,
    resource,
    billable_mw,  -- BILLCAP
    {{ cents('-standby_price * billable_mw') }} as must_run_amount,  -- SBRMR
    case when symbol = 'SCEAF' then {{ cents('-condenser_price * earned_part') }} end as condenser_amount,  -- SSB
    case when symbol = 'BSEAF' then {{ cents('-black_start_price * earned_part') }} end as black_start_amount,  -- PCBS
    {{ lacking('standby_price', {'RMRCAP': 'contracted_mw'}) }} as lacks
from billable
