-- Protocols 4.4.7.4: each QSE's quantities of a service in an hour, and its supply responsibility.
-- A determinant that the day's rulebook does not use is absent from int_values, and so zero here.
with inputs as (
    select
        operating_day,
        hour_id,
        service,
        qse,
        {{ loaded_or_zero('DASAxxQ') }} + {{ loaded_or_zero('RTSAxxQ') }} as arranged_mw,
        {{ loaded_or_zero('xxSQ') }} as self_supplied_mw,
        {{ loaded_or_zero('xxCS') }} - {{ loaded_or_zero('xxCP') }} as traded_obligation_mw,
        {{ loaded_or_zero('xxTRSQ') }} - {{ loaded_or_zero('xxTRPQ') }} as traded_mw,
        {{ loaded_or_zero('RUCxxQ') }} as committed_mw,
        {{ loaded_or_zero('xxFQ') }} as failed_mw,
        {{ loaded_or_zero('xxRP') }} as replaced_mw,
        {{ loaded_or_zero('xxINFQ') }} as infeasible_mw
    from {{ ref('int_values') }}
    where
        family = 'nodal'
        and symbol in (
            'DASAxxQ', 'RTSAxxQ', 'xxSQ', 'xxCS', 'xxCP', 'xxTRSQ', 'xxTRPQ', 'RUCxxQ', 'xxFQ', 'xxRP', 'xxINFQ'
        )
    group by operating_day, hour_id, service, qse
),

awards as (
    select operating_day, hour_id, service, qse, {{ quantity('sum(awarded_mw)') }} as awarded_mw
    from {{ ref('int_awards') }}
    where family = 'nodal'
    group by operating_day, hour_id, service, qse
),

positions as (
    select
        operating_day,
        hour_id,
        service,
        qse,
        coalesce(awards.awarded_mw, 0) as awarded_mw,
        coalesce(inputs.arranged_mw, 0) as arranged_mw,
        coalesce(inputs.self_supplied_mw, 0) as self_supplied_mw,
        coalesce(inputs.traded_obligation_mw, 0) as traded_obligation_mw,
        coalesce(inputs.traded_mw, 0) as traded_mw,
        coalesce(inputs.committed_mw, 0) as committed_mw,
        coalesce(inputs.failed_mw, 0) as failed_mw,
        coalesce(inputs.replaced_mw, 0) as replaced_mw,
        coalesce(inputs.infeasible_mw, 0) as infeasible_mw
    from inputs
    full join awards using (operating_day, hour_id, service, qse)
)

select
    positions.operating_day,
    positions.hour_id,
    positions.service,
    positions.qse,
    positions.awarded_mw,  -- PCxx and RTPCxx, of all markets
    case when days.nets_trades then positions.self_supplied_mw else positions.arranged_mw end
        as self_arranged_mw,  -- xxSQ, SAxxQ
    positions.traded_obligation_mw,  -- xxCS - xxCP
    positions.failed_mw,  -- xxFQ
    positions.replaced_mw,  -- xxRP
    positions.infeasible_mw,  -- xxINFQ
    days.nets_trades,
    {{ quantity(
        'positions.arranged_mw + positions.traded_mw + positions.awarded_mw + positions.committed_mw'
        ~ ' - positions.failed_mw - positions.replaced_mw - positions.infeasible_mw'
    ) }} as supply_mw
from positions
inner join {{ ref('stg_days') }} as days on positions.operating_day = days.operating_day
