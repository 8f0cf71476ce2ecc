-- Protocols 6.7.3(2): the quantity over which a service's cost is spread. One QSE's view loads it.
--
--     RUQTOT = sum over q of RUQ[q]
{% set keys = 'operating_day, hour_id, service' %}

with sums as (
    select {{ keys }}, total_load_mwh, sum(xxq_times_total_load) as summed_times_total_load
    from {{ ref('int_nodal_allocated_quantities') }}
    group by {{ keys }}, total_load_mwh
)

select
    {{ keys }},
    case days.scope
        when 'market' then sums.summed_times_total_load
        else cast(loaded.quantity_mw * sums.total_load_mwh as decimal(38, 12))
    end as xxqtot_times_total_load,
    case days.scope
        when 'market' then {{ divide('sums.summed_times_total_load', 'sums.total_load_mwh') }}
        else loaded.quantity_mw
    end as xxqtot
from sums
inner join {{ ref('int_days') }} as days using (operating_day)
left join {{ ref('int_nodal_loaded_totals') }} as loaded using ({{ keys }})
