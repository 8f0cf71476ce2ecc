-- The inputs in ERCOT's extracts beside the user's own, on the days that have an extract. One that runs are settled
-- from is on both sides, but is still compared with the user's other files.
{% set keys = 'operating_day, hour_ending, repeated_hour, settlement_interval, '
    ~ 'determinant, qse, resource, zone, market' %}
{% set raw = raw_relations(tables_behind_values()) %}
{% set positions = 'select distinct operating_day, log_position from extracted' %}
{#- An extract still tells whose a resource is. #}
{% set without_extracts = dict(
    raw, coverage='(select * from ' ~ raw.coverage ~ ' anti join (from files where is_extract) using (load_id))'
) %}
{#- ERCOT's side is what would be in force if every extract were adopted. #}
{% set all_adopted = dict(
    raw,
    determinants='(select * replace (false as fills_gap) from (select * from ' ~ raw.determinants
        ~ ' union all by name select * from ' ~ source('ercot_raw', 'compared_inputs') ~ '))',
    coverage="(select * replace (replace(kind, 'compared_inputs', 'determinants') as kind) from " ~ raw.coverage ~ ')',
    replacements='(select * from ' ~ raw.replacements ~ ' limit 0)',
    extract_series="(select * replace ('adopted' as role) from " ~ raw.extract_series ~ ')',
) %}

{{ config(tags='billing') }}

with files as (
    select
        load_id,
        coalesce(file_name, cast(load_id as string)) as file_name,
        coalesce(layout, '') like 'extract%' as is_extract
    from ({{ described_loads(raw.loads) }}) as loads
),

extracted as (
    select distinct
        coverage.operating_day, coverage.determinant, (select max(latest.load_id) from files as latest) as log_position
    from {{ raw.coverage }} as coverage
    inner join files using (load_id)
    where files.is_extract and {{ is_asked('coverage.operating_day', days_before=0) }}
),

sides as (
    {% for side, tables, of_loads, condition in [
        ('own', without_extracts, 'true', 'true'),
        ('adopted', raw, 'true', 'sources.is_extract and not fills_gap'),
        ('ercot', all_adopted, 'is_extract', 'true'),
    ] %}
        {% set standing = 'select * from (' ~ standing_loads(raw, positions)
            ~ ') as standing where load_id in (select load_id from files where ' ~ of_loads ~ ')' %}
        select {{ keys }}, '{{ side }}' as side, value, concat(file_name, ', line ', line) as source
        from ({{ in_force(tables, 'determinants', positions, standing) }}) as in_force
        inner join files as sources on in_force.load_id = sources.load_id
        where {{ condition }}
        union all
    {% endfor %}
    select {{ keys }}, 'computed' as side, value, concat('computed in run ', run_number) as source
    from {{ ref('fct_determinants') }}
    semi join extracted using (operating_day, determinant)
),

paired as (
    select
        {{ keys }},
        {% for column in ['value', 'source'] %}
            {% for whose, preferred in [('our', ['own', 'adopted', 'computed']), ('ercot', ['ercot'])] %}
                coalesce(
                    {% for side in preferred %}
                        max(case when side = '{{ side }}' then {{ column }} end){{ '' if loop.last else ',' }}
                    {% endfor %}
                ) as {{ whose }}_{{ column }},
            {% endfor %}
        {% endfor %}
        bool_or(side = 'computed') and not bool_or(side in ('own', 'adopted')) as is_computed,
        bool_or(side = 'adopted') as is_adopted
    from sides
    group by {{ keys }}
),

judged as (
    select
        paired.*,
        bool_or(ercot_value is not null)
            over (partition by operating_day, determinant, qse, market) as ercot_has_series,
        coalesce(
            names.market_design <> 'zonal' and (names.is_public or names.symbol in ('HLRS', 'LRS', 'DAxxO'))
            or determinant = 'RTAML' and count(our_value) over (partition by operating_day, determinant, qse) = 0,
            false
        ) as may_fill_gap
    from paired
    left join {{ ref('dim_determinants') }} as names using (determinant)
)

select
    {{ keys }}, our_value, ercot_value, our_source, ercot_source,
    is_adopted and qse is not null as is_adopted,
    our_value is null and may_fill_gap as fills_gap,
    case
        when our_value is not null and ercot_value is not null
            then abs(our_value - ercot_value) > if(is_computed, 0.000001, 0) and not (is_computed and may_fill_gap)
        else
            coalesce(our_value, ercot_value) <> 0 and qse is not null
            and if(ercot_value is null, ercot_has_series and not is_computed, not may_fill_gap)
    end as differs
from judged
