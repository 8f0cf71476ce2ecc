-- Protocols 6.8.2.1: capacity instructed out of merit is paid a multiple of the zone's price, up to its own
-- bid, and no less than its verified cost.
with priced as (
    select
        operating_day, hour_id, qse, resource, zone, instructed_mw, capacity_bid, pfoomrp,
        coalesce(capacity_cost, 0) as verified_cost,
        case
            when capacity_bid is null then coalesce(prices.next_bid, prices.price)
            else coalesce(prices.price, prices.next_bid)
        end as price
    from {{ ref('int_zonal_resource_capacity') }}
    inner join {{ ref('int_zonal_oom_factors') }} using (operating_day, qse, resource)
    left join {{ ref('int_zonal_resource_bids') }} using (operating_day, hour_id, qse, resource)
    left join {{ ref('int_zonal_replacement_prices') }} as prices using (operating_day, hour_id, zone)
    where instructed_mw is not null
),

-- least() passes over a null, so an absent bid sets no limit.
limited as (
    select *, least({{ with_12_places('pfoomrp * price') }}, {{ with_12_places('capacity_bid') }}) as paid_price
    from priced
)

select
    operating_day, hour_id, qse, resource, zone, instructed_mw, price,
    {{ round_to_cents(
        '-greatest(' ~ with_all_places('instructed_mw * paid_price') ~ ', ' ~ with_all_places('verified_cost') ~ ')',
        needs='instructed_mw'
    ) }} as pcoomrp
from limited
