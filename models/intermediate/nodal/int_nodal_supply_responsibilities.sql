-- Protocols 4.4.7.4(1): what a QSE has to supply, less what it gave up in reconfigurations (RUSUPPLY and so on).
{{ config(materialized='view') }}
{% set keys = 'operating_day, hour_id, service, qse' %}

with reconfigured as (
    select {{ keys }}, {{ as_quantity('sum(rxxfq)') }} as reconfigured_mw
    from {{ ref('int_nodal_reconfigurations') }}
    group by {{ keys }}
)

select {{ keys }}, {{ as_quantity('coalesce(supply_mw, 0) - coalesce(reconfigured_mw, 0)') }} as xxsupply
from {{ ref('int_nodal_positions') }}
full join reconfigured using ({{ keys }})
where nets_trades is not true
