-- Beside what the catalogue rules out: co-optimization has no SASM, and from nodal_2010 a SASM's total is RTPCxx.
select
    {{ warning(
        'unused_quantity',
        '{determinant} is loaded, but {rulebook} does not use it, or not in that market.',
        'service qse', '{determinant}'
    ) }}
from {{ ref('int_inventory') }}
inner join {{ ref('stg_days') }} using (operating_day)
where
    role = 'quantity' and is_not_zero and lacks_service is not true
    and (
        not is_used
        or (symbol = 'PCxxR' and not is_day_ahead and family = 'rtc')
        or (symbol = 'PCxx' and not is_day_ahead and not nets_trades)
    )
group by operating_day, service, qse, determinant, rulebook
