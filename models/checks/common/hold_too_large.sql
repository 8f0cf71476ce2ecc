-- The arithmetic stops at too_large, so what reaches it is not exact either.
with reached as (
    select operating_day, hour_id, {{ name_of_row() }} as name
    from {{ ref('int_charge_sums') }}
    where largest_amount >= {{ too_large() }} or abs(amount) >= {{ too_large() }}
    union all
    select operating_day, cast(null as int) as hour_id, {{ name_of_row() }} as name
    from {{ ref('int_daily_charges') }}
    where abs(amount) >= {{ too_large() }}
    union all
    select operating_day, hour_id, {{ name_of_row('obligation_symbol') }} as name
    from {{ ref('int_allocations') }}
    where greatest(abs(obligation_mw), abs(quantity_mw), abs(price)) >= {{ too_large() }}
    union all
    select operating_day, hour_id, symbol as name
    from {{ ref('int_share_totals') }}
    where abs(share_sum) >= 1000000
    union all
    select operating_day, hour_id, determinant as name
    from ({{ union_of({'core': ['int_totals'], 'zonal': ['int_zonal_determinants']}) }}) as computed
    where abs(value) >= {{ too_large() }}
),

causes as (
    select operating_day, name, min(hour_id) as hour_id from reached
    group by operating_day, name
)

select
    {{ hold(
        'too_large',
        '{name} is too large to settle exactly. Look for a value in the wrong unit, or a total that is nearly zero.',
        'hour', '{name}'
    ) }}
from causes
