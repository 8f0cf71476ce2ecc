-- Protocols 6.9.1(4): capacity that is added in the adjustment period raises the plan, unless it replaces a default.
{% set keys = 'operating_day, hour_id, service' %}

with terms as (
    select {{ keys }}, adjustment_mw as mw from {{ ref('int_zonal_awards') }}
    union all
    select {{ keys }}, later_mw as mw from {{ ref('int_zonal_self_arrangements') }}
    union all
    select {{ keys }}, -defaulted_mw as mw from {{ ref('int_zonal_shortfalls') }}
),

additions as (
    select {{ keys }}, {{ as_factor('sum(mw)') }} as added_mw
    from terms
    group by {{ keys }}
)

select
    {{ keys }},
    case when plans.added_mw is null then additions.added_mw end as xxadd,
    {{ as_factor('plans.planned_mw + coalesce(plans.added_mw, additions.added_mw, 0)') }} as required_mw
from {{ ref('int_zonal_plans') }} as plans
left join additions using ({{ keys }})
