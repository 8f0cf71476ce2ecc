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

supplies as (
    select operating_day, hour_id, service, qse, xxsupply
    from {{ ref('int_nodal_supply_responsibilities') }}
    inner join telemetering using (operating_day, service, qse)
)

select
    operating_day, hour_id, service, qse, false as is_loaded,
    {{ with_12_places('greatest(0, coalesce(xxsupply, 0) - coalesce(counted_mw, 0))') }} as txxfq
from supplies
full join counted using (operating_day, hour_id, service, qse)
union all
select operating_day, loaded.hour_id, service, qse, true as is_loaded, loaded.telemetered_failure_mw as txxfq
from {{ ref('int_nodal_capacity_changes') }} as loaded
left join telemetering using (operating_day, service, qse)
where loaded.telemetered_failure_mw is not null and telemetering.has_telemetry is null
