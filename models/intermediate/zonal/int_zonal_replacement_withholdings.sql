-- Protocols 6.10.8: a resource is not paid for the part of its replacement reserve that it did not bid as energy.
{% set keys = 'operating_day, hour_id, qse, resource' %}

with awards as (
    select {{ keys }}, awarded_mw, price
    from {{ ref('int_zonal_resource_capacity') }}
    left join {{ ref('int_zonal_replacement_prices') }} using (operating_day, hour_id, zone)
    union all
    select {{ keys }}, local_award_mw as awarded_mw, local_bid as price from {{ ref('int_zonal_resource_bids') }}
),

bought as (
    select {{ keys }}, {{ as_quantity('sum(awarded_mw)') }} as bought_mw, sum(price * awarded_mw) as earned
    from awards
    group by {{ keys }}
)

select {{ keys }}, bought_mw, bid_mw, {{ prorate('earned', 'greatest(0, bought_mw - bid_mw)', 'bought_mw') }} as whrp
from bought
inner join {{ ref('int_zonal_resource_bids') }} using ({{ keys }})
where bought_mw > 0 and bid_mw is not null
