-- Protocols 4.6.4.1: what each QSE is paid for the AS-only offers it was awarded day-ahead.
with awards as (
    select * from {{ ref('int_values') }}
    where symbol = 'DAxxOAWD'
),

prices as (
    select * from {{ ref('int_prices') }}
    where market = 'DAM'
)

select
    operating_day,
    hour_id,
    service,
    awards.qse,
    awards.value as awarded_mw,  -- DAxxOAWD
    {{ cents('-prices.mcpc * awards.value') }} as amount  -- DAPCxxOAMT
from awards
left join prices using (operating_day, hour_id, service)
