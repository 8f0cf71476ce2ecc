-- Protocols 6.7.3: the telemetry that counts for each resource. A load that is not controllable, which is a
-- resource with an NPF, counts no more than it can shed: Responsive Reserve first, then ECRS, then Non-Spin.
with inputs as (
    select
        operating_day,
        hour_id,
        qse,
        resource,
        {{ loaded_fine('NPF') }} - coalesce({{ loaded_fine('LPC') }}, 0) as sheddable_mw,
        {{ fine(loaded('TELxxR', 'RU')) }} as ru_mw,
        {{ fine(loaded('TELxxR', 'RD')) }} as rd_mw,
        {{ fine(loaded('TELxxR', 'RR')) }} as rr_mw,
        {{ fine(loaded('TELxxR', 'ECR')) }} as ecr_mw,
        {{ fine(loaded('TELxxR', 'NS')) }} as ns_mw,
        {{ loaded_fine('TELxxRC', 'RR') }} as rr_loaded_mw,
        {{ loaded_fine('TELxxRC', 'ECR') }} as ecr_loaded_mw,
        {{ loaded_fine('TELxxRC', 'NS') }} as ns_loaded_mw
    from {{ ref('int_values') }}
    where symbol in ('TELxxR', 'TELxxRC', 'NPF', 'LPC')
    group by operating_day, hour_id, qse, resource
),

-- least() passes over a null, so each cap asks for both its terms.
first_caps as (
    select
        *,
        case when sheddable_mw + rr_mw is not null then least(sheddable_mw, rr_mw) end as rr_capped_mw,  -- TELRRSRC
        case
            when sheddable_mw + ecr_mw is not null then least(greatest(sheddable_mw - coalesce(rr_mw, 0), 0), ecr_mw)
        end as ecr_capped_mw  -- TELECRRC
    from inputs
),

caps as (
    select
        *,
        case
            when sheddable_mw + ns_mw is not null
                then least(sheddable_mw - coalesce(ecr_loaded_mw, ecr_capped_mw, 0), ns_mw)
        end as ns_capped_mw  -- TELNSRC
    from first_caps
)

{% for service, name in [('RU', none), ('RD', none), ('RR', 'TELRRSRC'), ('ECR', 'TELECRRC'), ('NS', 'TELNSRC')] %}
    {% set xx = service | lower %}
    {% set counted = 'coalesce(' ~ xx ~ '_loaded_mw, ' ~ xx ~ '_capped_mw, ' ~ xx ~ '_mw)' if name else xx ~ '_mw' %}
    {{ '' if loop.first else 'union all' }}
    select
        operating_day,
        hour_id,
        '{{ service }}' as service,
        qse,
        resource,
        {{ fine('case when ' ~ xx ~ '_loaded_mw is null then ' ~ xx ~ '_capped_mw end' if name else 'null') }}
            as capped_mw,
        {{ fine(counted) }} as counted_mw
    from caps
    where {{ counted }} is not null
{% endfor %}
