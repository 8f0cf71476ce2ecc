with repeated as (
    select operating_day, determinant as name
    from {{ ref('int_inventory') }}
    where has_repeated_key
    union
    select operating_day, {{ name_of_row() }} as name
    from {{ ref('int_daily_charges') }}
    where has_repeated_key
)

select {{ hold('keys_are_unique', '{name} has a key that stands more than once.', determinant='{name}') }}
from repeated
