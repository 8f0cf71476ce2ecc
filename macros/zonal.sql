{#- A row of the seed zonal_constants. -#}
{% macro constant(name) -%}
    (select max(value) from {{ ref('zonal_constants') }} where name = '{{ name }}')
{%- endmacro %}

{#- One that is a whole number. -#}
{% macro whole_constant(name) -%}
    cast({{ constant(name) }} as int)
{%- endmacro %}

{% macro clamp(value, low, high) -%}
    least(greatest({{ value }}, {{ low }}), {{ high }})
{%- endmacro %}

{#- The name of the first of some prices that is missing, where a quantity needs them. -#}
{% macro lacking(quantity, prices) -%}
    case
        {% for name, price in prices.items() -%}
            when {{ quantity }} <> 0 and {{ price }} is null then {{ named(name) }}
        {% endfor -%}
    end
{%- endmacro %}

{#- What the zonal runs of earlier builds lacked of other days. -#}
{% macro earlier_lacks() -%}
    {{ as_left_by_earlier_builds('run_lacks', 'attempt_id int, operating_day date, earlier_day date, need string') }}
{%- endmacro %}
