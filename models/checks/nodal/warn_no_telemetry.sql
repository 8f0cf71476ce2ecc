with telemetering as (
    select distinct operating_day, service, qse, true as has_telemetry
    from {{ ref('int_nodal_telemetered_failures') }}
),

days as (
    select distinct operating_day from {{ ref('int_nodal_counted_telemetry') }}
)

select
    {{ warning(
        'no_telemetry',
        '{qse} has a supply responsibility for xx but no telemetry of it, so no TxxFQ is computed.',
        'service qse', 'TxxFQ'
    ) }}
from {{ ref('int_nodal_supply_responsibilities') }}
inner join days using (operating_day)
left join telemetering using (operating_day, service, qse)
where xxsupply > 0 and has_telemetry is null
group by operating_day, service, qse
