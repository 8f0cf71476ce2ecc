-- What each resource earns: day-ahead, in the SASMs, and in real time less the buy-back of its day-ahead award.
{% set keys = 'operating_day, hour_id, service, qse, resource' %}

select
    {{ keys }}, amount as day_ahead_amount, {{ round_to_cents(0) }} as real_time_amount, awarded_mw as day_ahead_mw,
    {{ with_12_places('null') }} as real_time_mw, {{ with_12_places('null') }} as real_time_price,
    {{ round_to_cents('null') }} as buy_back_amount
from {{ ref('int_resource_capacity_payments') }}
where market = 'DAM'
union all
select
    {{ keys }}, 0 as day_ahead_amount, {{ round_to_cents('sum(amount)') }} as real_time_amount, 0 as day_ahead_mw,
    {{ with_12_places('sum(awarded_mw)') }} as real_time_mw,
    {{ divide('sum(mcpc * awarded_mw)', 'sum(awarded_mw)') }} as real_time_price, null as buy_back_amount
from {{ ref('int_resource_capacity_payments') }}
where market <> 'DAM'
group by {{ keys }}
{% call for_family('rtc') %}
    union all
    select
        {{ keys }}, 0 as day_ahead_amount, amount as real_time_amount, 0 as day_ahead_mw, awarded_mw as real_time_mw,
        price as real_time_price, buy_back_amount
    from {{ ref('int_rtc_resource_imbalances') }}
{% endcall %}
