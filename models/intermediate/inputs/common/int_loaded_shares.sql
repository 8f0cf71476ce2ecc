-- Load ratio shares that were loaded: of an interval or, on a row without one, of the hour.
select
    operating_day,
    hour_id,
    settlement_interval,
    qse,
    fine_value as share,
    {{ as_quantity('fine_value * ' ~ total_of_loaded_shares()) }} as load_mwh,
    {{ as_factor(total_of_loaded_shares()) }} as total_load_mwh
from {{ ref('int_values') }}
where symbol in ('HLRS', 'LRS')
