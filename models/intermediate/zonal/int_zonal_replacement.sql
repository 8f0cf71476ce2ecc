-- Protocols 6.8.1.10 and 6.9.2.1.1: the payment for a zone's replacement reserve, and the charge to QSEs that
-- scheduled too little there. That is settled on days that have any CL.
{% set keys = 'operating_day, hour_id, qse, zone' %}

with schedules as (
    select * from {{ ref('int_zonal_qse_energy') }}
    where coalesce(load_mwh, covered_mw, mismatched_mw) is not null
),

shortfalls as (
    select
        {{ keys }},
        {{ as_quantity('greatest(0, max(4 * coalesce(load_mwh, 0) - coalesce(covered_mw, 0)))') }} as unscheduled_mw,
        greatest(0, max(mismatched_mw)) as mismatched_mw
    from schedules
    group by {{ keys }}
),

awards as (
    select {{ keys }}, {{ as_quantity('sum(awarded_mw)') }} as awarded_mw
    from {{ ref('int_zonal_resource_capacity') }}
    where awarded_mw is not null
    group by {{ keys }}
),

days as (
    select distinct operating_day, true as has_schedules from schedules
    where covered_mw is not null
)

select
    {{ keys }},
    awarded_mw,
    {{ round_to_cents('-price * awarded_mw') }} as pcrp,
    case
        when has_schedules then {{ round_to_cents('price * coalesce(unscheduled_mw + mismatched_mw, 0)') }}
    end as usrp
from shortfalls
full join awards using ({{ keys }})
left join {{ ref('int_zonal_replacement_prices') }} using (operating_day, hour_id, zone)
left join days using (operating_day)
