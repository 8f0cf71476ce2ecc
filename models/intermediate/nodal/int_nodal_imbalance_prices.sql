-- Protocols 6.7.3: AVGRTASIP, the hour's mean real-time price of reserves. It needs all four RTRSVPOR.
with hours as (
    select
        operating_day,
        hour_id,
        count(reserve_price) = 4 as is_computed,
        sum(reserve_price + coalesce(deployment_price, 0)) as four_prices,
        max(average_price) as loaded_price
    from {{ ref('int_nodal_reserve_prices') }}
    group by operating_day, hour_id
)

select
    operating_day,
    hour_id,
    is_computed,
    case when is_computed then {{ divide('four_prices', 4) }} else loaded_price end as avgrtasip
from hours
where is_computed or loaded_price is not null
