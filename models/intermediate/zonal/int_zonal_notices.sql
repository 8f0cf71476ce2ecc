-- PRR602: xxOBLDA, the obligation that a QSE is told of day-ahead, from its share three weeks earlier, rounded.
-- Under PRR426 the share for regulation counts uncontrollable renewables.
with shares as (
    select
        operating_day, hour_id, service, qse, planned_mw, constants.notice_share_steps as all_steps,
        case when counts_renewables and service in ('RU', 'RD') then asers_mwh else aslrs_mwh end as load_mwh,
        case when counts_renewables and service in ('RU', 'RD') then total_asers_mwh else total_aslrs_mwh end
            as total_load_mwh
    from {{ ref('int_zonal_plans') }}
    inner join {{ ref('int_zonal_shares') }} using (operating_day, hour_id)
    inner join {{ ref('int_days') }} using (operating_day)
    cross join {{ ref('int_zonal_constants') }} as constants
    where is_earlier and uses_own_day_share
),

steps as (
    select *, {{ divide(as_factor('load_mwh') ~ ' * all_steps', 'total_load_mwh', places=0) }} as share_steps
    from shares
    where total_load_mwh is not null
)

select operating_day, hour_id, service, qse, {{ divide('planned_mw * share_steps', 'all_steps') }} as xxoblda
from steps
