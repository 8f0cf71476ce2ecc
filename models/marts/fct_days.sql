with contents as (
    select
        attempt_id,
        operating_day,
        bool_or(symbol in ('DAPCxxOAMT', 'PCxx') or (symbol = 'PCxxAMT' and market = 'DAM')) as has_day_ahead_payments,
        bool_or(symbol not in ('DAPCxxOAMT', 'DAxxAMT', 'PCxx') and market is distinct from 'DAM')
            as has_real_time_amounts,
        bool_or(symbol in ('RTxxAMT', 'DARTPCxxAMT', 'UCRP', 'ELAOOM', 'SCLA') or symbol like 'LA%') as has_allocations
    from {{ ref('run_daily_amounts') }}
    group by attempt_id, operating_day
)

select
    days.operating_day,
    case
        when days.has_new_input or days.outcome = 'no_quantities' then 'waiting'
        when days.outcome = 'held' then 'held'
        else 'current'
    end as status,
    days.run_number,
    days.rulebook,
    days.scope,
    coalesce(contents.has_day_ahead_payments, false) as has_day_ahead_payments,
    coalesce(contents.has_real_time_amounts, false) as has_real_time_amounts,
    coalesce(contents.has_allocations, false) as has_allocations
from {{ ref('day_states') }} as days
left join contents on days.run_attempt_id = contents.attempt_id and days.operating_day = contents.operating_day
where days.has_standing_load or days.run_number is not null
