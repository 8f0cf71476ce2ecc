-- Protocols 6.10.4.4: the mean SCE of each interval. Protocols 6.10.5.2: under an instruction for balancing energy,
-- it must stay under a part of the instructed power.
{% set keys = 'operating_day, hour_id, settlement_interval, qse' %}

with errors as (
    select {{ keys }}, sum(sce_area) as sce_area, count(case when judged_on = 'BE' then 1 end) = 15 as is_judged
    from {{ ref('int_zonal_judged_minutes') }}
    where sce_area is not null
    group by {{ keys }}
),

instructions as (
    select {{ keys }}, {{ as_factor('4 * sum(abs(instructed_mwh))') }} as instructed_mw
    from {{ ref('int_zonal_qse_energy') }}
    where zone is not null and instructed_mwh <> 0
    group by {{ keys }}
)

select
    {{ keys }},
    {{ divide('sce_area', 900000) }} as sce,
    case
        when is_judged
            then
                {{ with_12_places('abs(sce_area)') }}
                < {{ with_12_places('instructed_mw * constants.energy_error_part * 900000') }}
    end as is_followed
from errors
left join instructions using ({{ keys }})
cross join {{ ref('int_zonal_constants') }} as constants
