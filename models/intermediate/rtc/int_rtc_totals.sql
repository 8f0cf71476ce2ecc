-- Protocols 6.7.3 of 2026: the real-time amounts of all QSEs in an interval, for each service and, with no service, for
-- derates. The market scope sums them. One QSE's view loads ERCOT's totals, each zero if absent.
{% set time = 'operating_day, hour_id, settlement_interval' %}

with amounts as (
    select {{ time }}, service, 'market' as scope, rtxximbamt, rtxxoamt, rtxxtoamt, null as rtdasamt
    from {{ ref('int_rtc_imbalances') }}
    union all
    select
        {{ time }}, null as service, 'market' as scope,
        null as rtxximbamt, null as rtxxoamt, null as rtxxtoamt, rtdasamt
    from {{ ref('int_rtc_derates') }}
    union all
    select
        {{ time }}, service, 'qse' as scope,
        {{ round_to_cents('imbalance_amount') }} as rtxximbamt,
        {{ round_to_cents('as_only_amount') }} as rtxxoamt,
        {{ round_to_cents('overage_amount') }} as rtxxtoamt,
        {{ round_to_cents('derate_amount') }} as rtdasamt
    from {{ ref('int_rtc_loaded_totals') }}
)

select
    {{ time }},
    service,
    scope,
    {{ round_to_cents('coalesce(sum(rtxximbamt), 0)') }} as rtxximbamttot,
    {{ round_to_cents('coalesce(sum(rtxxoamt), 0)') }} as rtxxoamttot,
    {{ round_to_cents('coalesce(sum(rtxxtoamt), 0)') }} as rtxxtoamttot,
    {{ round_to_cents('coalesce(sum(rtdasamt), 0)') }} as rtdasamttot
from amounts
inner join {{ ref('int_days') }} using (operating_day, scope)
group by {{ time }}, service, scope
