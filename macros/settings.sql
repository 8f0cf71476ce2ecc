{#- The dbt vars that steer a build, checked before they reach SQL. -#}

{% macro setting(name, pattern, expected) %}
    {% set value = (var(name, '') or '') | string %}
    {% if value and not modules.re.fullmatch(pattern, value) %}
        {{ exceptions.raise_compiler_error('The var ' ~ name ~ ' is ' ~ value ~ ', but must be ' ~ expected) }}
    {% endif %}
    {{ return(value) }}
{% endmacro %}

{% macro requested_scope() -%}
    {%- set scope = setting('scope', 'market|qse', 'market or qse') -%}
    cast({{ "'" ~ scope ~ "'" if scope else 'null' }} as string)
{%- endmacro %}

{% macro requested_rulebook() -%}
    {%- set rulebooks = ref('rulebooks') -%}
    {%- set name = none -%}
    {%- if execute and var('rulebook', '') -%}
        {%- set known = ['auto'] + run_query('select rulebook from ' ~ rulebooks).columns[0].values() | list -%}
        {%- set name = setting('rulebook', known | join('|'), 'one of ' ~ known | join(', ')) -%}
    {%- endif -%}
    cast({{ "'" ~ name ~ "'" if name else 'null' }} as string)
{%- endmacro %}

{#- Whether `day` lies in the range FROM..TO, or is the one day, that a var gives; `otherwise` if it is not set. -#}
{% macro in_days(day, name, otherwise) -%}
    {%- set date = '\\d{4}-\\d\\d-\\d\\d' -%}
    {%- set days = setting(name, date ~ '(\\.\\.' ~ date ~ ')?', 'a day or FROM..TO, as 2025-01-30') -%}
    {%- if days -%}
        {{ day }} between date '{{ days[:10] }}' and date '{{ days[-10:] }}'
    {%- else -%}
        {{ otherwise }}
    {%- endif -%}
{%- endmacro %}

{% macro product_version() -%} 0.1.0 {%- endmacro %}
