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

{#-
  Whether a group of one day's rows has an hour twice. Each hour of the day takes one bit, and a row without an
  hour another. That is far quicker than counting distinct keys.
-#}
{% macro repeats_an_hour() -%}
    bit_count(bit_or({{ bit_at('coalesce(hour_id % 32, 32)') }})) < count(*)
{%- endmacro %}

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
        {{ with_12_places(column) }} as value
    from {{ model }}
    where {{ column }} is not null and {{ where }}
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

{#- A query for the whole numbers from `first` to `last`, as the column `name`. -#}
{% macro numbers(first, last, name) -%}
    select {{ name }} from (values ({{ range(first, last + 1) | join('), (') }})) as numbers ({{ name }})
{%- endmacro %}

{#- 1 for Monday to 7 for Sunday. -#}
{% macro day_of_week(day) -%}
    ({{ days_since_1970(day) }} + 3) % 7 + 1
{%- endmacro %}

{#- The columns of a performance measure, whose value is `numerator` / `denominator`. An hour or event has a `start`. -#}
{% macro measure(name, numerator, denominator=1, start=none, resource='cast(null as string)') -%}
    operating_day,
    {{ start or 'cast(null as timestamp)' }} as starts_at_utc,
    qse,
    {{ resource }} as resource,
    {{ modules.re.sub('^([a-z_]+)$', "'\\1'", name) }} as measure,
    {{ with_12_places(numerator) }} as numerator,
    {{ with_12_places(denominator) }} as denominator
{%- endmacro %}

{#- ERCOT's name for the bill amount of a nodal charge: PCRUAMT has PCRUBILLAMT. A zonal one has none. -#}
{% macro bill_name(charge_type) -%}
    case when {{ charge_type }} like '%AMT' then regexp_replace({{ charge_type }}, 'AMT$', 'BILLAMT') end
{%- endmacro %}
