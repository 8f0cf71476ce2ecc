-- The marts sum charges by their group, so a charge in no known group would be missing from those sums.
select
    {{ hold(
        'unlisted_charge', 'seeds/charge_types.csv does not list {symbol} in one of the known charge groups.'
    ) }}
from {{ ref('int_charge_sums') }}
where
    symbol not in (
        select types.symbol from {{ ref('charge_types') }} as types
        where types.charge_group in (
            'Capacity payments', 'Failure charges', 'Real-time imbalance', 'Derate payments', 'Allocations to load',
            'Balancing energy', 'Balancing-up load', 'Contracts', 'Local congestion', 'Out of merit',
            'Replacement reserve'
        )
    )
group by operating_day, symbol
