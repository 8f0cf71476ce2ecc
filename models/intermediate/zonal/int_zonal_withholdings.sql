-- Protocols 6.6.3.2 and 6.10.12: a QSE pays for capacity that replaced its default, and is not paid for what it did
-- not deliver: first of its award, and then of its emergency capacity.
with shortfalls as (
    select operating_day, hour_id, service, qse, defaulted_mw, undelivered_mw from {{ ref('int_zonal_qse_capacity') }}
    where coalesce(defaulted_mw, undelivered_mw) is not null
),

quantities as (
    select
        operating_day, hour_id, service, qse, defaulted_mw, undelivered_mw,
        {{ with_12_places('undelivered_mw') }} - coalesce(awarded_mw, 0) as beyond_award_mw,
        least({{ with_12_places('undelivered_mw') }}, coalesce(awarded_mw, 0)) as withheld_mw,
        {{ with_12_places('coalesce(emergency_mw, 0)') }} as emergency_mw
    from shortfalls
    left join {{ ref('int_zonal_capacity') }} using (operating_day, hour_id, service, qse)
)

select
    operating_day, hour_id, service, qse, defaulted_mw,
    {{ round_to_cents('top_price * defaulted_mw') }} as dfcxx,
    case
        when undelivered_mw is not null then {{ round_to_cents(
            'coalesce(top_price, 0) * withheld_mw'
            ~ ' + coalesce(emergency_price, 0) * least(greatest(0, beyond_award_mw), emergency_mw)'
        ) }}
    end as whxx
from quantities
left join {{ ref('int_zonal_capacity_prices') }} using (operating_day, hour_id, service)
