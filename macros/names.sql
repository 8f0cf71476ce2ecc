{#- ERCOT's name for a symbol: PCxxR of the service RU is PCRUR. -#}
{% macro named(symbol, service='service') -%}
    {%- if 'xx' not in symbol -%}
        '{{ symbol }}'
    {%- else -%}
        replace('{{ symbol }}', 'xx', {{ service }})
    {%- endif -%}
{%- endmacro %}

{#- The same, for a row that has its symbol in a column. -#}
{% macro name_of_row(symbol='symbol', service='service') -%}
    replace({{ symbol }}, 'xx', coalesce({{ service }}, ''))
{%- endmacro %}

{#- ERCOT's name for the bill amount of a nodal charge: PCRUAMT has PCRUBILLAMT. A zonal one has none. -#}
{% macro bill_name(charge_type) -%}
    case when {{ charge_type }} like '%AMT' then regexp_replace({{ charge_type }}, 'AMT$', 'BILLAMT') end
{%- endmacro %}
