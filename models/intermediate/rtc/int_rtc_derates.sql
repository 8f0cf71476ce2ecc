-- Protocols 6.7: a QSE is made whole for what a derate cost it, net of what it gained, up to its resources' caps.
{% set time = 'operating_day, hour_id, settlement_interval' %}

with losses as (
    select
        {{ time }},
        qse,
        cast(
            {{ loaded_or_zero('RTxxILD') }} - {{ loaded_or_zero('RTEIRD') }} - {{ loaded_or_zero('RTASIRD') }}
            as decimal(38, 20)
        ) as net_loss
    from {{ ref('int_values') }}
    where symbol in ('RTxxILD', 'RTEIRD', 'RTASIRD')
    group by {{ time }}, qse
),

caps as (
    select {{ time }}, qse, sum(cast(cap as decimal(38, 20))) as cap
    from {{ ref('int_rtc_derate_caps') }}
    group by {{ time }}, qse
)

select
    {{ time }},
    qse,
    {{ cents('-greatest(0, least(losses.net_loss, coalesce(caps.cap, 0)))') }} as amount  -- RTDASAMT
from losses
inner join {{ ref('int_rtc_intervals') }} using ({{ time }})
left join caps using ({{ time }}, qse)
