-- Protocols 4.6.4.1: what each QSE is paid for the AS-only offers it was awarded day-ahead.
with awards as (
    select operating_day, hour_id, service, qse, as_only_mw as awarded_mw from {{ ref('int_qse_capacity') }}
    where as_only_mw is not null
),

prices as (
    select * from {{ ref('int_capacity_prices') }}
    where market = 'DAM'
)

select
    operating_day,
    hour_id,
    service,
    awards.qse,
    awards.awarded_mw,
    {{ round_to_cents('-prices.mcpc * awards.awarded_mw') }} as dapcxxoamt
from awards
left join prices using (operating_day, hour_id, service)
