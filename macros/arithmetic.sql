{#-
  Exact arithmetic. Sums and products of decimals are exact, so models write them plainly. What is left is
  rounding, division, and a few casts that keep an engine from choosing a type that loses digits.

  Two traps in DuckDB shape the casts. A product of two 18-digit decimals overflows, so one factor must have
  more digits, as every price and total has. And coalesce, case, union, least and greatest drop decimal places when
  their arguments differ in scale and one has 38 digits, as every sum has. So those are cast to one scale first.
-#}

{#-
  Dollars, rounded to cents, half away from zero. An expression that may overflow names the values that it `needs`:
  where those are known and it has no result, its day is held. Saying that it has `places=12` only makes it faster.
-#}
{% macro round_to_cents(dollars, needs=none, places=none) -%}
    {%- if needs -%}
        {{ limited(or_null(dollars), 2, when=needs.split() | join(' is not null and ') ~ ' is not null') }}
    {%- elif places == 12 -%}
        {{ round_from_12_places(dollars, 2) }}
    {%- else -%}
        cast({{ dollars }} as decimal(18, 2))
    {%- endif -%}
{%- endmacro %}

{#- One QSE's or one resource's MW or MWh, with the 6 places of an input. -#}
{% macro as_quantity(value) -%}
    cast({{ value }} as decimal(18, 6))
{%- endmacro %}

{#- A total or a price with 6 places, which may be multiplied by a quantity. -#}
{% macro as_factor(value) -%}
    cast({{ value }} as decimal(20, 6))
{%- endmacro %}

{#- A share, an average or a derived price. -#}
{% macro with_12_places(value) -%}
    cast({{ value }} as decimal(28, 12))
{%- endmacro %}

{#- A product or a sum of products, on its way to being compared or rounded. -#}
{% macro with_all_places(value) -%}
    cast({{ value }} as decimal(38, 26))
{%- endmacro %}

{#-
  The exact quotient, rounded once to `places`, half away from zero; null when the divisor is zero.
  The divisor may have up to 12 places. The dividend may have `places` + 13, and 24 - `places` digits before them.
-#}
{% macro divide(dividend, divisor, places=12, when=none) -%}
    {%- set by = 'nullif(cast(' ~ divisor ~ ' as decimal(38, 12)), 0)' -%}
    {%- set exact = exact_quotient(
        'try_cast(' ~ dividend ~ ' as decimal(38, ' ~ (places + 14) ~ '))', by, places
    ) -%}
    {{ limited(exact, places, when=(when or '(' ~ dividend ~ ') is not null') ~ ' and ' ~ by ~ ' is not null') }}
{%- endmacro %}

{#- `dollars` * `part` / `whole` - `less`, as one fraction that is rounded once, to cents. -#}
{% macro prorate(dollars, part, whole, less=none) -%}
    {%- set widened = ') * cast(1 as decimal(19, 0)) * (' -%}
    {%- set product = '(' ~ dollars ~ widened ~ part ~ ')' -%}
    {%- set earlier = ' - (' ~ less ~ widened ~ whole ~ ')' if less else '' -%}
    {{ divide(
        or_null(product ~ earlier), whole, places=2, when='(' ~ dollars ~ ') is not null and (' ~ part ~ ') is not null'
    ) }}
{%- endmacro %}

{#- No amount, price or quantity may reach this. One that would stops here, so that its day is held and no build fails. -#}
{% macro too_large() -%} 1000000000000 {%- endmacro %}

{#- A value rounded to `places`. Where it is too large, or null from an overflow though `when` holds, it is too_large. -#}
{% macro limited(value, places, when) -%}
    {%- set type = 'decimal(' ~ (16 + places) ~ ', ' ~ places ~ ')' -%}
    coalesce(
        cast(try_cast({{ value }} as decimal({{ 12 + places }}, {{ places }})) as {{ type }}),
        case when {{ when }} then cast({{ too_large() }} as {{ type }}) end
    )
{%- endmacro %}

{#- DuckDB rounds a decimal of 18 digits fifty times as fast as a wider one, and most values fit in one. -#}
{% macro round_from_12_places(value, places) -%}
    coalesce(
        cast(try_cast({{ value }} as decimal(18, 12)) as decimal(18, {{ places }})),
        cast({{ value }} as decimal(18, {{ places }}))
    )
{%- endmacro %}
