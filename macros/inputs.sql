{#- For the input layer, which turns the rows of int_values into columns. -#}

{#- A determinant, by any of its names, summed over the keys that the group leaves out; null when absent. -#}
{% macro loaded(symbols, places=6) -%}
    {%- set column = 'value' if places == 6 else 'fine_value' -%}
    {%- set sum = "sum(case when symbol in ('" ~ symbols.split() | join("', '") ~ "') then " ~ column ~ ' end)' -%}
    {{ as_quantity(sum) if places == 6 else with_12_places(sum) }}
{%- endmacro %}

{#- The same, for one that quantities are multiplied by. -#}
{% macro loaded_factor(symbol) -%}
    {{ as_factor(loaded(symbol)) }}
{%- endmacro %}

{#- A share that is loaded stands as so much load in this total, so that it keeps its 12 places. -#}
{% macro total_of_loaded_shares() -%} 1000000 {%- endmacro %}

{#- The determinants that have a row for nearly every QSE or resource, in every hour. Only speed depends on the list. -#}
{% macro dense_symbols() %} {{ return(['RTAML', 'DAxxO', 'PCxxR', 'RTxxAWD']) }} {% endmacro %}

{#- The columns that int_values takes from stg_values. A given `symbol` is written as a constant. -#}
{% macro value_columns(symbol=none, value='value') -%}
    operating_day, hour_id, settlement_interval, family, {{ "'" ~ symbol ~ "' as " if symbol else '' }}symbol,
    service, qse, resource, zone, market, {{ value }} as value, fine_value
{%- endmacro %}

{#- Protocols 6.7.3: where failures come from telemetry, these are rounded to 0.1 MW, loaded or averaged. -#}
{% macro tenths_symbols() -%} 'TELxxR', 'xxTRSQ', 'xxTRPQ' {%- endmacro %}
{% macro in_tenths(value) -%} {{ as_quantity('cast(' ~ value ~ ' as decimal(13, 1))') }} {%- endmacro %}
