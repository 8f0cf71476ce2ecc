-- Protocols 6.9.1: COBxx, each QSE's obligation. It is loaded where the hour has any, else what is required times the
-- QSE's share. To stay exact, it is also carried on multiplied by the total load behind the share.
{% set keys = 'operating_day, hour_id, service' %}

with loaded as (
    select * from {{ ref('int_zonal_qse_capacity') }}
    where obligation_mw is not null
),

loaded_hours as (
    select distinct {{ keys }}, true as is_loaded from loaded
),

obligations as (
    select
        {{ keys }}, qse, null as share, {{ as_factor(1) }} as total_load_mwh,
        obligation_mw * {{ as_factor(1) }} as cobxx_times_total_load
    from loaded
    union all
    select {{ keys }}, qse, share, total_load_mwh, required_mw * load_mwh as cobxx_times_total_load
    from {{ ref('int_zonal_requirements') }}
    inner join {{ ref('int_zonal_obligation_shares') }} using (operating_day, hour_id)
    left join loaded_hours using ({{ keys }})
    where is_loaded is null
)

select *, {{ divide('cobxx_times_total_load', 'total_load_mwh') }} as cobxx
from obligations
