{#- The raw tables as relations, by name. A test names them without depending on them; see audit.sql. -#}
{% macro raw_relations(names) %}
    {% set relations = {} %}
    {% for name in names %}
        {% do relations.update({name: stored(name, 'source') if model.resource_type == 'test' else source('ercot_raw', name)}) %}
    {% endfor %}
    {{ return(relations) }}
{% endmacro %}

{% macro tables_behind_values() %}
    {{ return([
        'determinants', 'samples', 'loads', 'coverage', 'replacements', 'resources', 'reported_qses', 'corrections',
        'extract_series', 'extract_channels',
    ]) }}
{% endmacro %}

{#- The rows of one kind in force at `positions`; see in_force.sql. -#}
{% macro rows_in_force(kind, positions, only='true') -%}
    {%- set raw = raw_relations(['bids', 'loads'] if kind == 'bids' else tables_behind_values()) -%}
    {%- set loads = standing_loads(raw, positions) -%}
    {%- if kind == 'bids' -%}
        {{ bids_in_force(raw, positions, loads) }}
    {%- else -%}
        {{ in_force(raw, kind, positions, loads, only) }}
    {%- endif -%}
{%- endmacro %}

{#- What the standing loads at `positions` have in a raw table whose rows never lapse. -#}
{% macro rows_of_standing_loads(table, positions) -%}
    select positions.log_position, stored.*
    from {{ source('ercot_raw', table) }} as stored
    inner join ({{ positions }}) as positions on stored.operating_day = positions.operating_day
    inner join ({{ standing_loads(raw_relations(['loads']), positions) }}) as standing
        on positions.log_position = standing.log_position and stored.load_id = standing.load_id
{%- endmacro %}

{#- The resources that SCED reports list, with the awards that they have a column for, unless a later one replaced them. -#}
{% macro sced_listings(positions) -%}
    select log_position, operating_day, load_id, determinant, qse, resource
    from (
        select
            *,
            max(before_load_id) over (partition by log_position, operating_day, determinant, resource) as first_load_id
        from ({{ rows_of_standing_loads('replacements', positions) }}) as replacements
        where kind = 'samples' and resource is not null
    ) as listed
    where load_id >= first_load_id
{%- endmacro %}

{#- The co-optimized days of this attempt, and the day before each, as positions. -#}
{% macro rtc_days_and_eves() -%}
    select distinct {{ add_days('days.operating_day', '-reach.days_back') }} as operating_day, days.log_position
    from {{ ref('stg_days') }} as days
    cross join ({{ numbers(0, 1, 'days_back') }}) as reach
    where days.family = 'rtc'
{%- endmacro %}

{#- A whole number of the seed zonal_constants. -#}
{% macro whole_constant(name) -%}
    cast((select max(value) from {{ ref('zonal_constants') }} where name = '{{ name }}') as int)
{%- endmacro %}

{#- The rows of a raw table whose loads are in the log now, and not withdrawn. -#}
{% macro standing_rows(table) -%}
    select * from {{ source('ercot_raw', table) }} as stored
    where stored.load_id in (
        select loads.load_id from ({{ logged_loads(source('ercot_raw', 'loads')) }}) as loads
        where loads.withdrawn_at is null
    )
{%- endmacro %}
