-- Protocols 6.7.1 and 6.7.2: a QSE's SASM payments, and its failure and reconfiguration charges, over all markets.
{{ config(materialized='view') }}
{% set keys = 'operating_day, hour_id, service, qse' %}

with amounts as (
    select {{ keys }}, pcxxamt as payment, null as charge from {{ ref('int_capacity_payments') }}
    where is_rtpc
    union all
    select {{ keys }}, null as payment, xxfqamt as charge from {{ ref('int_nodal_failures') }}
    union all
    select {{ keys }}, null as payment, rxxfqamt as charge from {{ ref('int_nodal_reconfigurations') }}
)

select {{ keys }}, sum(payment) as rtpcxxamtqsetot, sum(charge) as xxfqamtqsetot
from amounts
inner join {{ ref('int_days') }} using (operating_day)
where not nets_trades
group by {{ keys }}
