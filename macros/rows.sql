{#-
  Turning a column of a calculation back into rows: one charge, or one computed determinant. `keys` lists the
  key columns that apply, beside the hour; the others are null. A null value gives no row.
-#}
{% macro charge(symbol, model, column, keys, where='true', is_loaded='false') -%}
    select
        {{ key_columns(keys) }},
        '{{ symbol }}' as symbol,
        {{ named(symbol) }} as charge_type,
        {{ column }} as amount,
        {{ is_loaded }} as is_loaded
    from {{ model }}
    where {{ column }} is not null and {{ where }}
{%- endmacro %}

{% macro determinant(symbol, model, column, keys, where='true') -%}
    select
        {{ key_columns(keys) }},
        {{ named(symbol) }} as determinant,
        cast({{ column }} as decimal(28, 12)) as value
    from {{ model }}
    where {{ column }} is not null and {{ where }}
{%- endmacro %}

{#- The rows of many determinants, each given as the arguments of `determinant`, with its model by name. -#}
{% macro determinants(listed) -%}
    {%- for symbol, model, column, keys, where in listed %}
        {{ '' if loop.first else 'union all' }}
        {{ determinant(symbol, ref(model), column, keys, where) }}
    {%- endfor -%}
{%- endmacro %}

{% macro key_columns(keys) -%}
    {%- set keys = keys.split() -%}
    {{ 'attempt_id,' if 'attempt' in keys else '' }}
    operating_day,
    {{ 'cast(null as int)' if 'daily' in keys else 'hour_id' }} as hour_id,
    {{ 'settlement_interval' if 'interval' in keys else 'cast(null as int)' }} as settlement_interval
    {%- for key in ['service', 'qse', 'resource', 'zone', 'market'] -%}
        , {{ key if key in keys else 'cast(null as string)' }} as {{ key }}
    {%- endfor -%}
{%- endmacro %}
