-- Protocols 6.10.5.4 and 6.10.5.5: the minutes of Responsive Reserve and Non-Spin. A stretch is the minutes of a day
-- with one instruction, and a deployment is the stretches until the instruction is zero again.
{% set in_order = 'over (partition by operating_day, qse, service order by minute_id)' %}

with minutes as (
    {% for service, area in {'RR': 'responsive_area', 'NS': 'non_spin_area'}.items() %}
        {{ '' if loop.first else 'union all' }}
        select
            operating_day, minute_id, qse, '{{ service }}' as service, {{ area }} as instructed_area, sce_area,
            output_area, schedule_area, judged_on = '{{ service }}' as is_judged,
            constants.{{ service | lower }}_wait_minutes as wait_minutes
        from {{ ref('int_zonal_judged_minutes') }}
        cross join {{ ref('int_zonal_constants') }} as constants
        where {{ area }} is not null
    {% endfor %}
),

changes as (
    select *, lag(instructed_area) {{ in_order }} as earlier_area from minutes
)

select
    operating_day, minute_id, qse, service, instructed_area, sce_area, output_area, schedule_area, is_judged,
    wait_minutes,
    max(case when instructed_area is distinct from earlier_area then minute_id end) {{ in_order }} as stretch_minute_id,
    max(case when instructed_area <> 0 and coalesce(earlier_area, 0) = 0 then minute_id end) {{ in_order }}
        as deployed_minute_id
from changes
