{#-
  Exact arithmetic. Sums and products of decimals are exact, so models write them plainly. What is left is
  rounding, division, and a few casts that keep an engine from choosing a type that loses digits.

  Two traps in DuckDB shape the casts. A product of two 18-digit decimals overflows, so one factor must be
  wide. And coalesce, case, union, least and greatest drop decimal places when their arguments differ in
  scale and one has 38 digits, as every sum has. So arguments of those are cast to one scale first.
-#}

{#- Dollars, rounded to cents, half away from zero. -#}
{% macro cents(dollars) -%}
    cast({{ dollars }} as decimal(18, 2))
{%- endmacro %}

{#- The same, for a price times a quantity, each of 6 places. -#}
{% macro cents_of_product(dollars) -%}
    {{ round_from_12_places(dollars, 2) }}
{%- endmacro %}

{#- DuckDB rounds a decimal of 18 digits fifty times as fast as a wider one, and most values fit in one. -#}
{% macro round_from_12_places(value, places) -%}
    coalesce(
        cast(try_cast({{ value }} as decimal(18, 12)) as decimal(18, {{ places }})),
        cast({{ value }} as decimal(18, {{ places }}))
    )
{%- endmacro %}

{#- A quantity with the 6 places of an input. -#}
{% macro quantity(value) -%}
    cast({{ value }} as decimal(18, 6))
{%- endmacro %}

{#- A value with 6 places that is to be multiplied. -#}
{% macro wide(value) -%}
    cast({{ value }} as decimal(20, 6))
{%- endmacro %}

{#- A share, average or derived price, with 12 places. -#}
{% macro fine(value) -%}
    cast({{ value }} as decimal(28, 12))
{%- endmacro %}

{#- A product or a sum of products, with all its digits, on its way to being compared or rounded. -#}
{% macro unrounded(value) -%}
    cast({{ value }} as decimal(38, 26))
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

{#- Cents of an expression that may overflow, and that has a value `when` a condition holds. -#}
{% macro limited_cents(dollars, when) -%}
    {{ limited(or_null(dollars), 2, when) }}
{%- endmacro %}

{#-
  The exact quotient, rounded once to `places`, half away from zero; null when the divisor is zero.
  The divisor may have up to 12 places. The dividend may have `places` + 13, and 24 - `places` digits before them.
-#}
{% macro quotient(dividend, divisor, places=12, when=none) -%}
    {%- set by = 'nullif(cast(' ~ divisor ~ ' as decimal(38, 12)), 0)' -%}
    {%- set exact = adapter.dispatch('quotient', 'ercot_settle')(
        'try_cast(' ~ dividend ~ ' as decimal(38, ' ~ (places + 14) ~ '))', by, places
    ) -%}
    {{ limited(exact, places, when=(when or '(' ~ dividend ~ ') is not null') ~ ' and ' ~ by ~ ' is not null') }}
{%- endmacro %}

{#- `dollars` * `part` / `whole` - `less`, as one fraction that is rounded once, to cents. -#}
{% macro prorate(dollars, part, whole, less=none) -%}
    {%- set widened = ') * cast(1 as decimal(19, 0)) * (' -%}
    {%- set product = '(' ~ dollars ~ widened ~ part ~ ')' -%}
    {%- set earlier = ' - (' ~ less ~ widened ~ whole ~ ')' if less else '' -%}
    {{ quotient(
        or_null(product ~ earlier), whole, places=2, when='(' ~ dollars ~ ') is not null and (' ~ part ~ ') is not null'
    ) }}
{%- endmacro %}

{#-
  `price` * `quantity_mw` - `less`, in cents, for a row with those columns. Where the price is our own quotient of the
  column `cost` and a total, the amount is `cost` * `part` / `whole`, so that the price's rounding does not reach it.
-#}
{% macro cost_of_quantity(part, whole, less=none) -%}
    case
        when {{ whole }} <> 0 then {{ prorate('cost', part, whole, less) }}
        else {{ limited_cents('price * quantity_mw' ~ (' - ' ~ less if less else ''), when='price is not null') }}
    end
{%- endmacro %}

{#- FR107: a total of `weight` / `whole` MW counts as zero if it is under 0.000001 MW. -#}
{% macro is_not_zero_mw(weight, whole) -%} abs({{ weight }}) >= 0.000001 * {{ whole }} {%- endmacro %}

{#- A share is held as a part of a whole. One that is loaded counts in parts per million, with 6 places. -#}
{% macro loaded_share_whole() -%} 1000000 {%- endmacro %}

{#-
  decimal_division rounds a tie to even. The dividend's last place is always zero, so one unit there, away
  from zero, decides a tie and can carry no other quotient across one.
-#}
{% macro duckdb__quotient(dividend, divisor, places) -%}
    {%- set unit = '0.' ~ '0' * (places + 13) ~ '1' -%}
    decimal_division(
        {{ dividend }} + case when {{ dividend }} < 0 then -{{ unit }} else {{ unit }} end, {{ divisor }}, {{ places }}
    )
{%- endmacro %}

{#-
  Long division in two steps, truncated one place beyond the result; the caller's cast rounds it. Spark's div wraps
  round where it overflows, so a quotient that is too large is made null first.
-#}
{% macro default__quotient(dividend, divisor, places) -%}
    case when abs({{ dividend }}) < least(abs({{ divisor }}), {{ 10 ** (12 - places) }}) * {{ too_large() }} then (
        cast(div({{ dividend }}, {{ divisor }}) as decimal(19, 0))
        + cast(
            div(
                cast(mod({{ dividend }}, {{ divisor }}) as decimal(38, {{ [places + 13, 18] | min }}))
                * 1{{ '0' * (places + 1) }},
                {{ divisor }}
            ) as decimal(19, 0)
        ) * 0.{{ '0' * places }}1
    ) end
{%- endmacro %}
