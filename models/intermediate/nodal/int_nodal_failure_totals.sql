-- Protocols 6.7.2: the failure and reconfiguration charges of all QSEs (RUFQAMTTOT and so on).
{{ config(materialized='view') }}
{% set keys = 'operating_day, hour_id, service' %}

with amounts as (
    select {{ keys }}, xxfqamt as amount from {{ ref('int_nodal_failures') }}
    union all
    select {{ keys }}, rxxfqamt as amount from {{ ref('int_nodal_reconfigurations') }}
)

select {{ keys }}, sum(amount) as xxfqamttot
from amounts
inner join {{ ref('int_days') }} using (operating_day)
where scope = 'market'
group by {{ keys }}
