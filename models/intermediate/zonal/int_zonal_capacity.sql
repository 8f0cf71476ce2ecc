-- Protocols 6.8.1: what each QSE is paid for its capacity, and for capacity called in an emergency.
{% set keys = 'operating_day, hour_id, service, qse' %}

with awards as (
    select * from {{ ref('int_zonal_qse_capacity') }}
    where coalesce(day_ahead_mw, adjustment_mw, emergency_mw) is not null
),

auction as (
    select {{ keys }}, {{ with_12_places('sum(accepted_mw)') }} as cdxx
    from {{ ref('int_zonal_auction') }}
    where accepted_mw > 0
    group by {{ keys }}
),

quantities as (
    select
        {{ keys }},
        auction.cdxx,
        {{ with_12_places('coalesce(awards.day_ahead_mw, auction.cdxx, 0) + coalesce(awards.adjustment_mw, 0)') }}
            as awarded_mw,
        awards.emergency_mw
    from awards
    full join auction using ({{ keys }})
)

select
    {{ keys }}, cdxx, awarded_mw, emergency_mw, top_price, emergency_price,
    case when awarded_mw <> 0 then {{ round_to_cents('-awarded_mw * top_price') }} end as pcxx,
    {{ round_to_cents('-emergency_price * emergency_mw') }} as pciesxx
from quantities
left join {{ ref('int_zonal_capacity_prices') }} using (operating_day, hour_id, service)
