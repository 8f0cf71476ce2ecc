-- The intervals that real time is settled for: those with any real-time award or, in one QSE's view, any
-- real-time total. Prices alone do not count, or a QSE without its awards would seem to buy everything back.
select distinct inputs.operating_day, inputs.hour_id, inputs.settlement_interval, days.scope
from {{ ref('int_values') }} as inputs
inner join {{ ref('stg_days') }} as days on inputs.operating_day = days.operating_day
where
    inputs.symbol = 'RTxxAWD'
    or (days.scope = 'qse' and inputs.symbol in ('RTxxIMBAMTTOT', 'RTxxOAMTTOT', 'RTxxTOAMTTOT', 'RTDASAMTTOT'))
