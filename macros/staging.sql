{#- The determinants that have a row for nearly every QSE or resource, in every hour. Only speed depends on the list. -#}
{% macro dense_symbols() %} {{ return(['RTAML', 'DAxxO', 'PCxxR', 'RTxxAWD']) }} {% endmacro %}

{#- The columns that int_values takes from stg_values. A given `symbol` is written as a constant. -#}
{% macro value_columns(symbol=none) -%}
    operating_day, hour_id, settlement_interval, family, {{ "'" ~ symbol ~ "' as " if symbol else '' }}symbol,
    service, qse, resource, zone, market, value, fine_value
{%- endmacro %}

{#- The raw tables as relations, by name. -#}
{% macro raw_relations(names) %}
    {% set relations = {} %}
    {% for name in names %}
        {% do relations.update({name: source('ercot_raw', name)}) %}
    {% endfor %}
    {{ return(relations) }}
{% endmacro %}

{#- The rows of one kind in force at `positions`; see in_force.sql. -#}
{% macro rows_in_force(kind, positions, only='true') -%}
    {%- set others = [] if kind == 'bids' else ['coverage', 'replacements', 'resources', 'reported_qses'] -%}
    {%- set raw = raw_relations([kind, 'loads'] + others) -%}
    {%- set loads = standing_loads(raw, positions) -%}
    {%- if kind == 'bids' -%}
        {{ bids_in_force(raw, positions, loads) }}
    {%- else -%}
        {{ in_force(raw, kind, positions, loads, only) }}
    {%- endif -%}
{%- endmacro %}
