-- The capacity that a QSE was committed for, or lost.
select
    operating_day, hour_id, service, qse,
    {{ loaded('RUCxxQ') }} as committed_mw,
    {{ loaded('xxFQ') }} as failed_mw,
    {{ loaded('xxRP') }} as replaced_mw,
    {{ loaded('xxINFQ') }} as infeasible_mw,
    {{ loaded('TxxFQ', places=12) }} as telemetered_failure_mw
from {{ ref('int_values') }}
where symbol in ('RUCxxQ', 'xxFQ', 'xxRP', 'xxINFQ', 'TxxFQ')
group by operating_day, hour_id, service, qse
