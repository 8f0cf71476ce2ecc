{#- A dbt var, checked before it reaches SQL. -#}
{% macro setting(name, pattern, expected) %}
    {% set value = (var(name, '') or '') | string %}
    {% if value and not modules.re.fullmatch(pattern, value) %}
        {{ exceptions.raise_compiler_error('The var ' ~ name ~ ' is ' ~ value ~ ', but must be ' ~ expected) }}
    {% endif %}
    {{ return(value) }}
{% endmacro %}

{#- What the vars ask of a build, as one row. The command puts a row of its own between the two marks. -#}
{% macro request() -%}
    {%- set date = '\\d{4}-\\d\\d-\\d\\d' -%}
    {%- set range = [date ~ '(\\.\\.' ~ date ~ ')?', 'a day or FROM..TO, as 2025-01-30'] -%}
    {%- set again, only = setting('again', *range), setting('only', *range) or '1900-01-01..2999-12-31' -%}
    {%- for days in [again, only] if days[:10] > days[-10:] -%}
        {{ exceptions.raise_compiler_error('The days ' ~ days ~ ' end before they begin.') }}
    {%- endfor -%}
    {%- if again and (again[:10] > only[-10:] or again[-10:] < only[:10]) -%}
        {{ exceptions.raise_compiler_error('The var again is ' ~ again ~ ', but the var only leaves those days out.') }}
    {%- endif -%}
    /* begin request */
    select
        {% for name, value, type in [
            ('requested_rulebook', setting('rulebook', '\\w+', 'the name of a rulebook'), 'string'),
            ('requested_scope', setting('scope', 'market|qse', 'market or qse'), 'string'),
            ('again_first_day', again[:10], 'date'),
            ('again_last_day', again[-10:], 'date'),
            ('only_first_day', only[:10], 'date'),
            ('only_last_day', only[-10:], 'date'),
        ] -%}
            {{ type ~ " '" ~ value ~ "'" if type == 'date' and value
                else 'cast(' ~ ("'" ~ value ~ "'" if value else 'null') ~ ' as ' ~ type ~ ')' }} as {{ name }}
            {{- '' if loop.last else ', ' }}
        {%- endfor %}
    /* end request */
{%- endmacro %}

{#- Before an attempt opens, when the seeds are loaded: they are those of the files, and have the rulebook asked for. -#}
{% macro check_seeds() %}
    {% for name in rule_seeds() | map('first') if execute and not flags.EMPTY
        and differs_from_its_file(graph.nodes['seed.ercot_settle.' ~ name]) %}
        {{ exceptions.raise_compiler_error('The seed ' ~ name ~ ' differs from its file. Run dbt seed first.') }}
    {% endfor %}
    {% if execute and var('rulebook', '') %}
        {% set names = run_query('select rulebook from ' ~ stored('rulebooks', 'seed')).columns[0].values() | list %}
        {% do setting('rulebook', (['auto'] + names) | join('|'), 'one of auto, ' ~ names | join(', ')) %}
    {% endif %}
{% endmacro %}

{#- The one place of the version. pyproject.toml reads it here. -#}
{% macro product_version() -%} 0.2.0 {%- endmacro %}
