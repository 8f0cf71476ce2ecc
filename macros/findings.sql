{#-
  The columns of a finding. `message` is text with {columns} in braces. `keys` lists those of hour, interval,
  service, qse, resource and amount_at_stake that the query has. `determinant` is a symbol, or a {column}.
  seeds/warnings.csv says which charges a warning touches.
-#}

{% macro hold(code, message, keys='', determinant=none) -%}
    {{ finding('hold', code, message, keys, determinant) }}
{%- endmacro %}

{% macro warning(code, message, keys='', determinant=none) -%}
    {{ finding('warning', code, message, keys, determinant) }}
{%- endmacro %}

{% macro finding(severity, code, message, keys, determinant) -%}
    {%- set keys = keys.split() -%}
    operating_day,
    {{ 'hour_id' if 'hour' in keys else 'cast(null as int)' }} as hour_id,
    {{ 'settlement_interval' if 'interval' in keys else 'cast(null as int)' }} as settlement_interval,
    {{ 'service' if 'service' in keys else 'cast(null as string)' }} as service,
    {{ 'qse' if 'qse' in keys else 'cast(null as string)' }} as qse,
    '{{ severity }}' as severity,
    '{{ code }}' as code,
    {{ text_of(determinant) if determinant else 'cast(null as string)' }} as determinant,
    {{ text_of(message) }} as message,
    {{ 'resource' if 'resource' in keys else 'cast(null as string)' }} as resource,
    cast({{ 'amount_at_stake' if 'amount_at_stake' in keys else 'null' }} as decimal(18, 2)) as amount_at_stake
{%- endmacro %}

{#- Text with {columns} and xx filled in. A column written {so:n} is a number, shown without trailing zeros. -#}
{% macro text_of(template) -%}
    concat(''
    {%- for piece in modules.re.split('(\\{.+?\\}|xx)', template | replace("'", '’')) if piece -%}
        ,
        {%- if piece == 'xx' %} service
        {%- elif piece.endswith(':n}') %} {{ number_text(piece[1:-3]) }}
        {%- elif piece.startswith('{') %} coalesce(cast({{ piece[1:-1] }} as string), '')
        {%- else %} '{{ piece }}'
        {%- endif -%}
    {%- endfor -%}
    )
{%- endmacro %}

{% macro number_text(number) -%}
    regexp_replace(cast(cast({{ number }} as decimal(28, 6)) as string), '[.]?0*$', '')
{%- endmacro %}

{#- Several checks can miss the same price. They say it in the same words, so that it is reported once. -#}
{% macro missing_capacity_price() -%}
    {{ hold(
        'missing_price', 'MCPCxx is missing in {market}, where a quantity needs it. Load it.', 'hour service', 'MCPCxx'
    ) }}
{%- endmacro %}

{#- An aggregate over intervals: what some MW are worth at a price, in dollars. Null if that is unknown or absurd. -#}
{% macro worth_of(mw, price) -%}
    try_cast(sum(try_cast({{ or_null('0.25 * ' ~ price ~ ' * ' ~ as_quantity(mw)) }} as decimal(24, 12))) as decimal(14, 2))
{%- endmacro %}
