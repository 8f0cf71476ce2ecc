-- Protocols 6.8.3.1, 6.8.3.2 and 6.8.5: the hourly standby payments, reduced for poor availability.
with units as (
    select
        operating_day, hour_id, qse, resource, contract, earned_part,
        standby_price, condenser_price, black_start_price, contracted_mw,
        {{ as_factor('greatest(0, contracted_mw - coalesce(tested_mw, contracted_mw))') }} as untested_mw
    from {{ ref('int_zonal_availability') }}
    inner join {{ ref('int_zonal_contracts') }} using (operating_day, qse, resource)
),

-- RMRCAP * max(0, A - 2 * untested / RMRCAP), with RMRCAP multiplied in.
billable as (
    select
        units.*,
        case
            when contract = 'must_run'
                then greatest(0, contracted_mw * earned_part - untested_mw * constants.test_shortfall_slope)
        end as billcap
    from units
    cross join {{ ref('int_zonal_constants') }} as constants
)

select
    operating_day, hour_id, qse, resource, standby_price, contracted_mw, billcap,
    {{ round_to_cents('-standby_price * billcap') }} as sbrmr,
    case when contract = 'condenser' then {{ round_to_cents('-condenser_price * earned_part') }} end as ssb,
    case when contract = 'black_start' then {{ round_to_cents('-black_start_price * earned_part') }} end as pcbs
from billable
