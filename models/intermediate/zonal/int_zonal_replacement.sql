-- Protocols 6.8.1.10 and 6.9.2.1.1: the payment for a zone's replacement reserve, and the charge to QSEs that
-- scheduled too little there.
with intervals as (
    select
        operating_day,
        hour_id,
        qse,
        zone,
        {{ loaded('ZCRP') }} as awarded_mw,
        4 * {{ loaded_or_zero('AML') }} - {{ loaded_or_zero('CL') }} as unscheduled_mw,
        {{ loaded_or_zero('MMS') }} as mismatched_mw
    from {{ ref('int_values') }}
    where symbol in ('ZCRP', 'AML', 'CL', 'MMS')
    group by operating_day, hour_id, settlement_interval, qse, zone
),

hours as (
    select
        operating_day,
        hour_id,
        qse,
        zone,
        max(awarded_mw) as awarded_mw,
        {{ quantity('greatest(0, max(unscheduled_mw)) + greatest(0, max(mismatched_mw))') }} as short_mw
    from intervals
    group by operating_day, hour_id, qse, zone
),

days_with_schedules as (
    select distinct operating_day, true as has_schedules from {{ ref('int_values') }}
    where symbol = 'CL'
)

select
    operating_day,
    hour_id,
    hours.qse,
    zone,
    {{ cents('-prices.price * hours.awarded_mw') }} as amount,  -- PCRP
    case when days_with_schedules.has_schedules then {{ cents('prices.price * hours.short_mw') }} end
        as under_scheduled_amount,  -- USRP
    {{ lacking('hours.awarded_mw', {'MCPCRP': 'prices.price'}) }} as lacks
from hours
left join {{ ref('int_zonal_replacement_prices') }} as prices using (operating_day, hour_id, zone)
left join days_with_schedules using (operating_day)
