-- Protocols 6.6.3.1 and 6.8.1.1: the marginal price of each auction and, if bids fell short, the emergency price.
with stack as (
    select
        bids.*,
        sum(accepted_mw) over (partition by hour_id, service order by price) as stacked_mw,
        sum(accepted_mw) over (partition by hour_id, service) as total_mw,
        constants.emergency_stack_part
    from {{ ref('int_zonal_auction') }} as bids
    cross join {{ ref('int_zonal_constants') }} as constants
    where accepted_mw > 0
),

accepted as (
    select
        hour_id,
        service,
        {{ with_12_places('max(total_mw)') }} as accepted_mw,
        max(price) as highest_price,
        min(case
            when {{ with_all_places('stacked_mw') }} >= {{ with_all_places('emergency_stack_part * total_mw') }}
                then price
        end) as emergency_price
    from stack
    group by hour_id, service
),

results as (
    select
        needs.operating_day,
        hour_id,
        service,
        accepted.highest_price,
        accepted.emergency_price,
        -- Pro-rata awards have 12 places, and their rounding is no shortfall.
        {{ as_quantity('needs.needed_mw - coalesce(accepted.accepted_mw, 0)') }} as short_mw
    from {{ ref('int_zonal_auction_needs') }} as needs
    left join accepted using (hour_id, service)
)

select
    operating_day,
    hour_id,
    service,
    highest_price,
    short_mw,
    case when short_mw > 0 then emergency_price end as dpxx
from results
