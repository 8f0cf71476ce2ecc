-- What each resource earns: day-ahead, in the SASMs, and in real time less the buy-back of its day-ahead award.
{{ config(materialized='ephemeral') }}

select
    operating_day,
    hour_id,
    service,
    qse,
    resource,
    case when market = 'DAM' then amount else 0 end as day_ahead_amount,
    case when market <> 'DAM' then amount else 0 end as real_time_amount
from {{ ref('int_resource_capacity_payments') }}
{% if 'rtc' in built_families() %}
    union all
    select
        operating_day,
        hour_id,
        service,
        qse,
        resource,
        {{ round_to_cents(0) }} as day_ahead_amount,
        amount as real_time_amount
    from {{ ref('int_rtc_resource_imbalances') }}
{% endif %}
