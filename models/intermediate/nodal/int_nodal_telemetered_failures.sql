-- Protocols 6.7.3: TxxFQ, the supply responsibility that telemetry does not show. It is computed in every hour
-- for a QSE that has any telemetry of the service on the day; for any other, a loaded value stands in.
with counted as (
    select operating_day, hour_id, service, qse, {{ fine('sum(counted_mw)') }} as counted_mw
    from {{ ref('int_nodal_counted_telemetry') }}
    group by operating_day, hour_id, service, qse
),

telemetering as (
    select distinct operating_day, service, qse from counted
),

reconfigured as (
    select operating_day, hour_id, service, qse, {{ quantity('sum(reconfigured_mw)') }} as reconfigured_mw
    from {{ ref('int_nodal_reconfigurations') }}
    group by operating_day, hour_id, service, qse
),

positions as (
    select operating_day, hour_id, service, qse, positions.supply_mw
    from {{ ref('int_nodal_positions') }} as positions
    inner join telemetering using (operating_day, service, qse)
),

shortfalls as (
    select
        operating_day,
        hour_id,
        service,
        qse,
        coalesce(positions.supply_mw, 0) - coalesce(reconfigured.reconfigured_mw, 0)
        - coalesce(counted.counted_mw, 0) as short_mw
    from positions
    full join counted using (operating_day, hour_id, service, qse)
    full join reconfigured using (operating_day, hour_id, service, qse)
)

select
    operating_day, shortfalls.hour_id, service, qse, false as is_loaded,
    {{ fine('greatest(0, shortfalls.short_mw)') }} as failed_mw
from shortfalls
inner join telemetering using (operating_day, service, qse)
union all
select
    loaded.operating_day, loaded.hour_id, loaded.service, loaded.qse, true as is_loaded,
    loaded.fine_value as failed_mw
from {{ ref('int_values') }} as loaded
left join telemetering
    on
        loaded.operating_day = telemetering.operating_day
        and loaded.service = telemetering.service
        and loaded.qse = telemetering.qse
where loaded.symbol = 'TxxFQ' and telemetering.qse is null
