-- Protocols 6.9.1(4): capacity that is added in the adjustment period raises the plan, unless it replaces a default.
{% set keys = 'operating_day, hour_id, service' %}

with additions as (
    select
        {{ keys }},
        {{ as_factor('sum(coalesce(adjustment_mw, 0) + coalesce(later_arranged_mw, 0) - coalesce(defaulted_mw, 0))') }}
            as added_mw
    from {{ ref('int_zonal_qse_capacity') }}
    where coalesce(adjustment_mw, later_arranged_mw, defaulted_mw) is not null
    group by {{ keys }}
)

select
    {{ keys }},
    case when plans.added_mw is null then additions.added_mw end as xxadd,
    {{ as_factor('plans.planned_mw + coalesce(plans.added_mw, additions.added_mw, 0)') }} as required_mw
from {{ ref('int_zonal_plans') }} as plans
left join additions using ({{ keys }})
