-- Protocols 6.7.3: TxxFQ, the supply responsibility that telemetry does not show. It is computed in every hour
-- for a QSE that has any telemetry of the service on the day; for any other, a loaded value stands in.
with counted as (
    select operating_day, hour_id, service, qse, {{ with_12_places('sum(counted_mw)') }} as counted_mw
    from {{ ref('int_nodal_counted_telemetry') }}
    group by operating_day, hour_id, service, qse
),

telemetering as (
    select distinct operating_day, service, qse, true as has_telemetry from counted
),

reconfigured as (
    select operating_day, hour_id, service, qse, {{ as_quantity('sum(rxxfq)') }} as reconfigured_mw
    from {{ ref('int_nodal_reconfigurations') }}
    group by operating_day, hour_id, service, qse
),

positions as (
    select operating_day, hour_id, service, qse, positions.xxsupply
    from {{ ref('int_nodal_positions') }} as positions
    inner join telemetering using (operating_day, service, qse)
),

shortfalls as (
    select
        operating_day,
        hour_id,
        service,
        qse,
        coalesce(positions.xxsupply, 0) - coalesce(reconfigured.reconfigured_mw, 0)
        - coalesce(counted.counted_mw, 0) as short_mw
    from positions
    full join counted using (operating_day, hour_id, service, qse)
    full join reconfigured using (operating_day, hour_id, service, qse)
)

select
    operating_day, shortfalls.hour_id, service, qse, false as is_loaded,
    {{ with_12_places('greatest(0, shortfalls.short_mw)') }} as txxfq
from shortfalls
inner join telemetering using (operating_day, service, qse)
union all
select operating_day, loaded.hour_id, service, qse, true as is_loaded, loaded.failed_mw as txxfq
from {{ ref('int_nodal_loaded_failures') }} as loaded
left join telemetering using (operating_day, service, qse)
where telemetering.has_telemetry is null
