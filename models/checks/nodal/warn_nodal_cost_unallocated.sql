select
    {{ warning(
        'cost_unallocated', '${cost:n} of cost is not allocated, because xxQTOT is zero.', 'hour service', 'xxQTOT'
    ) }}
from {{ ref('int_nodal_allocation_prices') }}
where scope = 'market' and quantity_weight is null and cost <> 0
