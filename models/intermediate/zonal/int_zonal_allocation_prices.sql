-- Protocols 6.9.1: the cost of a service for each MW that is not self-arranged (RUP, RDP, RRP, NSP).
{% set keys = 'operating_day, hour_id, service' %}

with amounts as (
    select {{ keys }}, coalesce(pcxx, 0) + coalesce(pciesxx, 0) as amount from {{ ref('int_zonal_capacity') }}
    union all
    select {{ keys }}, coalesce(dfcxx, 0) + coalesce(whxx, 0) as amount from {{ ref('int_zonal_withholdings') }}
),

costs as (
    select {{ keys }}, {{ round_to_cents('-sum(amount)') }} as cost
    from amounts
    group by {{ keys }}
),

totals as (
    select distinct {{ keys }}, ntoxxtot, coalesce(costs.cost, 0) as cost, abs(ntoxxtot) >= 0.000001 as is_quotient
    from {{ ref('int_zonal_net_obligations') }}
    left join costs using ({{ keys }})
)

select *, case when is_quotient then {{ divide('cost', 'ntoxxtot') }} else 0 end as xxp
from totals
