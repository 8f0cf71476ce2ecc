with needs as (
    select distinct operating_day, symbol, true as is_needed from {{ ref('int_share_needs') }}
)

select
    {{ warning(
        'late_share',
        '{qse} has load or an obligation but no {symbol} yet, so the charges that need it are left out. '
        ~ 'Load it, or RTAML and ERCOT’s LOADTOT.',
        'qse', '{symbol}'
    ) }}
from {{ ref('int_late_shares') }}
left join needs using (operating_day, symbol)
where symbol = 'HLRS' or is_needed
