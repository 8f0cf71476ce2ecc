select
    {{ warning(
        'cost_unallocated', '${xxcosttot:n} of cost is not allocated, because xxQTOT is zero.',
        'hour service', 'xxQTOT'
    ) }}
from {{ ref('int_nodal_allocation_prices') }}
where scope = 'market' and not is_quotient and xxcosttot <> 0
