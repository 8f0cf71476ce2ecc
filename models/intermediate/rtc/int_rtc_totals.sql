-- Protocols 6.7: the real-time amounts of all QSEs in an interval, for each service and, with no service, for
-- derates. The market scope sums them. One QSE's view loads ERCOT's totals, each zero if absent.
{% set time = 'operating_day, hour_id, settlement_interval' %}

with summed as (
    select
        {{ time }},
        service,
        'market' as scope,
        {{ cents('coalesce(sum(imbalance_amount), 0)') }} as imbalance_amount,
        {{ cents('coalesce(sum(as_only_amount), 0)') }} as as_only_amount,
        {{ cents('coalesce(sum(overage_amount), 0)') }} as overage_amount,
        {{ cents(0) }} as derate_amount
    from {{ ref('int_rtc_imbalances') }}
    group by {{ time }}, service
    union all
    select
        {{ time }},
        cast(null as string) as service,
        'market' as scope,
        0 as imbalance_amount,
        0 as as_only_amount,
        0 as overage_amount,
        {{ cents('sum(amount)') }} as derate_amount
    from {{ ref('int_rtc_derates') }}
    group by {{ time }}
    union all
    select
        {{ time }},
        service,
        'qse' as scope,
        {{ cents(loaded_or_zero('RTxxIMBAMTTOT')) }} as imbalance_amount,
        {{ cents(loaded_or_zero('RTxxOAMTTOT')) }} as as_only_amount,
        {{ cents(loaded_or_zero('RTxxTOAMTTOT')) }} as overage_amount,
        {{ cents(loaded_or_zero('RTDASAMTTOT')) }} as derate_amount
    from {{ ref('int_values') }}
    where symbol in ('RTxxIMBAMTTOT', 'RTxxOAMTTOT', 'RTxxTOAMTTOT', 'RTDASAMTTOT')
    group by {{ time }}, service
)

select
    summed.*,
    {{ cents('summed.imbalance_amount + summed.as_only_amount + summed.overage_amount + summed.derate_amount') }}
        as amount
from summed
inner join {{ ref('stg_days') }} as days on summed.operating_day = days.operating_day and summed.scope = days.scope
