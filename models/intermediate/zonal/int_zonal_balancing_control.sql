-- Protocols 6.10.5.2: in the day's first instructed hour, balancing-up load must draw no more than its baseline less
-- what it signals as interrupted. It is checked on days on which the QSE has a signal.
with signalled as (
    select distinct operating_day, qse from {{ ref('int_zonal_balancing_meters') }}
    where signal_mwh is not null
),

intervals as (
    select
        operating_day, qse, is_bulbase_loaded, bulbase, metered_mwh, coalesce(signal_mwh, 0) as signal_mwh,
        row_number() over (partition by operating_day, qse order by slot) as place
    from {{ ref('int_zonal_instructions') }}
    inner join signalled using (operating_day, qse)
    inner join {{ ref('int_zonal_baselines') }} using (operating_day, qse)
    left join {{ ref('int_zonal_balancing_meters') }} using (operating_day, hour_id, settlement_interval, qse)
)

select
    operating_day, qse, is_bulbase_loaded, bulbase,
    {{ with_12_places('max(metered_mwh - (0.25 * bulbase - signal_mwh))') }} as excess_mwh,
    {{ with_12_places('sum(0.25 * bulbase - metered_mwh)') }} as delivered_mwh,
    {{ with_12_places('sum(signal_mwh)') }} as signal_mwh
from intervals
cross join {{ ref('int_zonal_constants') }} as constants
where place <= constants.control_intervals
group by operating_day, qse, is_bulbase_loaded, bulbase
