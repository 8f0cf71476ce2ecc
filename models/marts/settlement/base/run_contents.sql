-- The kinds of amounts that each run has.
select
    attempt_id,
    operating_day,
    bool_or(symbol in ('DAPCxxOAMT', 'PCxx') or (symbol = 'PCxxAMT' and market = 'DAM')) as has_day_ahead_payments,
    bool_or(symbol not in ('DAPCxxOAMT', 'DAxxAMT', 'PCxx') and market is distinct from 'DAM')
        as has_real_time_amounts,
    bool_or(symbol in ('RTxxAMT', 'DARTPCxxAMT', 'UCRP', 'ELAOOM', 'SCLA') or symbol like 'LA%') as has_allocations,
    bool_or(symbol = 'DARTPCxxAMT') as has_reallocation,
    bool_or(symbol in ('RTxxIMBAMT', 'RTxxOAMT', 'RTxxTOAMT', 'LARTxxAMT')) as has_imbalance
from {{ ref('run_daily_amounts') }}
group by attempt_id, operating_day
