-- Protocols 6.7.2.7 of 2026: a QSE is made whole for what a derate cost it, net of what it gained, up to its resources'
-- caps.
{% set time = 'operating_day, hour_id, settlement_interval' %}

with losses as (
    select
        {{ time }},
        qse,
        cast(
            coalesce(lost_amount, 0) - coalesce(energy_gain_amount, 0) - coalesce(service_gain_amount, 0)
            as decimal(38, 20)
        ) as net_loss
    from {{ ref('int_rtc_derate_effects') }}
),

caps as (
    select {{ time }}, qse, sum(cast(rtdascap as decimal(38, 20))) as cap
    from {{ ref('int_rtc_derate_caps') }}
    group by {{ time }}, qse
)

select
    {{ time }},
    qse,
    {{ round_to_cents('-greatest(0, least(losses.net_loss, coalesce(caps.cap, 0)))') }} as rtdasamt
from losses
inner join {{ ref('int_rtc_intervals') }} using ({{ time }})
left join caps using ({{ time }}, qse)
