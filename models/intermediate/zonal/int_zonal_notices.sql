-- PRR602: xxOBLDA, the obligation that a QSE is told of day-ahead, from its share three weeks earlier.
-- Under PRR426 the share for regulation counts uncontrollable renewables. A null qse means no share.
with plans as (
    select
        operating_day,
        hour_id,
        plans.service,
        {{ wide('plans.value') }} as planned_mw,
        hours.earlier_day,
        hours.earlier_hour_id,
        hours.log_position,
        case when days.counts_renewables and plans.service in ('RU', 'RD') then 'ASERS' else 'ASLRS' end as symbol
    from {{ ref('int_values') }} as plans
    inner join {{ ref('int_zonal_same_hours') }} as hours using (operating_day, hour_id)
    inner join {{ ref('stg_days') }} as days using (operating_day)
    where plans.symbol = 'xxPLAN' and hours.is_for_notice
),

steps as (
    select
        plans.*,
        shares.qse,
        {{ whole_constant('notice_share_steps') }} as all_steps,
        {{ quotient(
            wide('shares.share_part') ~ ' * ' ~ whole_constant('notice_share_steps'), 'shares.share_whole', places=0
        ) }}
            as share_steps
    from plans
    left join {{ ref('int_zonal_shares') }} as shares
        on
            plans.earlier_hour_id = shares.hour_id
            and plans.log_position = shares.log_position
            and plans.symbol = shares.symbol
)

select
    operating_day,
    hour_id,
    service,
    qse,
    earlier_day,
    {{ quotient('planned_mw * share_steps', 'all_steps') }} as obligation_mw  -- xxOBLDA
from steps
