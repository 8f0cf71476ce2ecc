-- Protocols 4.6.4.2: DAPCxxAMTTOT, what the day-ahead market paid all QSEs, for resources and for AS-only offers.
with payments as (
    select operating_day, hour_id, service, pcxxamttot as amount from {{ ref('int_market_totals') }}
    where market = 'DAM'
    union all
    select operating_day, hour_id, service, dapcxxoamt as amount from {{ ref('int_as_only_payments') }}
)

select operating_day, hour_id, service, {{ round_to_cents('sum(amount)') }} as dapcxxamttot
from payments
inner join {{ ref('int_days') }} using (operating_day)
where family = 'rtc' and scope = 'market'
group by operating_day, hour_id, service
