select
    {{ hold(
        'service_not_in_rulebook',
        '{determinant} is loaded, but {rulebook} has no such service. Check the day, or choose a later rulebook.',
        'service', '{determinant}'
    ) }}
from {{ ref('int_inventory') }}
inner join {{ ref('stg_days') }} using (operating_day)
where lacks_service and role = 'quantity' and is_not_zero
group by operating_day, service, determinant, rulebook
