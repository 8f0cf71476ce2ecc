-- Protocols 6.7.3: the telemetry that counts for each resource. A load that is not controllable, which is a
-- resource with an NPF, counts no more than it can shed: Responsive Reserve first, then ECRS, then Non-Spin.
{% set keys = 'operating_day, hour_id, qse, resource' %}

with telemetry as (
    select * from {{ ref('int_nodal_telemetry') }}
),

loads as (
    select
        {{ keys }},
        max(flow_mw - coalesce(low_limit_mw, 0)) as sheddable_mw,
        {{ with_12_places("max(case when service = 'RR' then telemetered_mw end)") }} as telrrsr,
        {{ with_12_places("max(case when service = 'ECR' then telemetered_mw end)") }} as telecrr,
        {{ with_12_places("max(case when service = 'NS' then telemetered_mw end)") }} as telnsr,
        max(case when service = 'ECR' then loaded_capped_mw end) as loaded_telecrrc
    from {{ ref('int_nodal_load_resources') }}
    inner join telemetry using ({{ keys }})
    where flow_mw is not null
    group by {{ keys }}
),

-- least() passes over a null, so each cap asks for its telemetry.
first_caps as (
    select
        *,
        case when telrrsr is not null then least(sheddable_mw, telrrsr) end as telrrsrc,
        case when telecrr is not null then least(greatest(sheddable_mw - coalesce(telrrsr, 0), 0), telecrr) end
            as telecrrc
    from loads
),

caps as (
    select
        *,
        case when telnsr is not null then least(sheddable_mw - coalesce(loaded_telecrrc, telecrrc, 0), telnsr) end
            as telnsrc
    from first_caps
),

capped as (
    select
        telemetry.*,
        {{ with_12_places("case service when 'RR' then telrrsrc when 'ECR' then telecrrc when 'NS' then telnsrc end") }}
            as capped_mw
    from telemetry
    left join caps using ({{ keys }})
)

select
    {{ keys }},
    service,
    case when loaded_capped_mw is null then capped_mw end as telxxrc,
    {{ with_12_places('coalesce(loaded_capped_mw, capped_mw, telemetered_mw)') }} as counted_mw
from capped
