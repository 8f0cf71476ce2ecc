-- xxCOST is xxPR * xxQ, and each has 12 places.
with allocated as (
    select
        hour_id,
        service,
        sum(quantity_mw) as allocated_mw,
        count(*) as row_count
    from {{ ref('int_nodal_allocations') }}
    group by hour_id, service
),

compared as (
    select
        prices.*,
        {{ or_null(fine('coalesce(allocated.allocated_mw, 0)') ~ ' * prices.price') }} as allocated_cost,
        0.000001
        + (abs(prices.price) * (coalesce(allocated.row_count, 0) + 1) + abs(prices.quantity_mw)) * 0.000000000001
            as tolerance
    from {{ ref('int_nodal_allocation_prices') }} as prices
    left join allocated on prices.hour_id = allocated.hour_id and prices.service = allocated.service
    where prices.scope = 'market' and prices.quantity_weight is not null
)

select
    {{ hold(
        'allocated_cost_sums_to_total',
        'xxCOST sums to {allocated_cost:n}, but xxCOSTTOT is {cost}.',
        'hour service', 'xxCOST'
    ) }}
from compared
where abs(allocated_cost - cost) > tolerance
