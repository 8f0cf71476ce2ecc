with mixed as (
    select operating_day, qse
    from {{ ref('int_inventory') }}
    where symbol = 'RTAML'
    group by operating_day, qse
    having count(distinct has_zone) = 2
),

doubled as (
    select operating_day, loads.hour_id, qse
    from {{ ref('int_values') }} as loads
    inner join mixed using (operating_day, qse)
    where loads.symbol = 'RTAML' and loads.value <> 0
    group by operating_day, loads.hour_id, loads.settlement_interval, qse
    having count(loads.zone) between 1 and count(*) - 1
)

select
    {{ hold(
        'load_counted_twice',
        'RTAML of {qse} stands both whole and by zone. Load it again in one form with --replace.',
        'qse', 'RTAML'
    ) }}
from doubled
group by operating_day, qse
