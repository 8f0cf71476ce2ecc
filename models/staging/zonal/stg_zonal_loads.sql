-- Each QSE's hourly load on the days of this attempt and on the earlier days whose shares they borrow.
{% set positions %}
    select earlier_day as operating_day, log_position from {{ ref('stg_zonal_same_hours') }}
    union
    select operating_day, log_position from {{ ref('stg_days') }}
    where uses_own_day_share
{% endset %}

with in_force as (
    {{ rows_in_force('determinants', positions, only="determinant in ('AML', 'DCEXP', 'URR', 'HLRS')") }}
)

select
    in_force.log_position,
    hours.hour_id,
    in_force.qse,
    {% for name, column in [('AML', 'load_mwh'), ('DCEXP', 'export_mwh'), ('URR', 'renewable_mwh')] -%}
        {{ as_quantity("sum(case when in_force.determinant = '" ~ name ~ "' then in_force.value else 0 end)") }}
            as {{ column }},
    {% endfor -%}
    {{ with_12_places("sum(case when in_force.determinant = 'HLRS' then in_force.value end)") }} as loaded_share
from in_force
inner join {{ ref('hours') }} as hours using (operating_day, hour_ending, repeated_hour)
group by in_force.log_position, hours.hour_id, in_force.qse
