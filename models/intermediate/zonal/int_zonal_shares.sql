-- Protocols 6.9.1, PRR602 and PRR426: the shares that can set an hour's obligations, from the loads of an earlier hour
-- or from its own. A total that is not positive gives no share. An earlier hour without load may have HLRS loaded.
{% set keys = 'operating_day, hour_id, is_earlier' %}

with loads as (
    select
        *,
        {{ as_quantity('load_mwh - export_mwh') }} as aslrs_mwh,
        {{ as_quantity('load_mwh - export_mwh + renewable_mwh') }} as asers_mwh,
        {{ as_quantity('load_mwh + renewable_mwh') }} as ers_mwh
    from {{ ref('int_zonal_share_loads') }}
),

totals as (
    select
        {{ keys }},
        case when sum(load_mwh) > 0 then {{ as_factor('sum(load_mwh)') }} end as metered_total_mwh,
        case when sum(aslrs_mwh) > 0 then {{ as_factor('sum(aslrs_mwh)') }} end as total_aslrs_mwh,
        case when sum(asers_mwh) > 0 then {{ as_factor('sum(asers_mwh)') }} end as total_asers_mwh,
        case when sum(ers_mwh) > 0 then {{ as_factor('sum(ers_mwh)') }} end as total_ers_mwh
    from loads
    group by {{ keys }}
),

parts as (
    select
        {{ keys }}, qse, aslrs_mwh, total_aslrs_mwh, asers_mwh, total_asers_mwh, ers_mwh, total_ers_mwh,
        case when metered_total_mwh is null then loaded_share_mwh else load_mwh end as load_mwh,
        coalesce(metered_total_mwh, loaded_total_mwh) as total_load_mwh
    from loads
    inner join totals using ({{ keys }})
)

select
    parts.*,
    case when is_earlier and not uses_own_day_share then {{ divide('load_mwh', 'total_load_mwh') }} end as hlrsweek,
    case when not is_earlier then {{ divide('aslrs_mwh', 'total_aslrs_mwh') }} end as aslrs,
    case when not is_earlier then {{ divide('asers_mwh', 'total_asers_mwh') }} end as asers,
    case when not is_earlier then {{ divide('ers_mwh', 'total_ers_mwh') }} end as ers
from parts
inner join {{ ref('int_days') }} using (operating_day)
