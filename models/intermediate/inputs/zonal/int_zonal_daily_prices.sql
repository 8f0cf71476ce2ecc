-- The prices that hold for a whole day.
select
    operating_day,
    {{ loaded('URCBENCH') }} as benchmark_price,
    {{ loaded_factor('FI') }} as fuel_price,
    {{ loaded_factor('VP') }} as voltage_price
from {{ ref('int_values') }}
where symbol in ('URCBENCH', 'FI', 'VP')
group by operating_day
