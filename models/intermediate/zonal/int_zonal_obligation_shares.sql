-- Protocols 6.9.1: the share behind each QSE's obligations. It is HLRS of the same hour a week earlier, and
-- under PRR602 the day's own ASLRS. ASERS of the day is published beside it.
with hours as (
    select * from {{ ref('int_zonal_same_hours') }}
),

shares as (
    select * from {{ ref('int_zonal_shares') }}
),

chosen as (
    select hours.operating_day, hours.hour_id, 'HLRSWEEK' as symbol, shares.qse, shares.share_part, shares.share_whole
    from hours
    inner join shares on hours.earlier_hour_id = shares.hour_id and hours.log_position = shares.log_position
    where not hours.is_for_notice and shares.symbol = 'HLRS'
    union all
    select hours.operating_day, hours.hour_id, shares.symbol, shares.qse, shares.share_part, shares.share_whole
    from hours
    inner join {{ ref('stg_days') }} as days on hours.operating_day = days.operating_day
    inner join shares on hours.hour_id = shares.hour_id and days.log_position = shares.log_position
    where days.uses_own_day_share and shares.symbol <> 'HLRS'
)

select *, {{ quotient('share_part', 'share_whole') }} as share
from chosen
