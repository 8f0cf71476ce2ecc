{#-
  decimal_division rounds a tie to even. The dividend's last place is always zero, so one unit there, away
  from zero, decides a tie and can carry no other quotient across one.
-#}
{% macro duckdb__exact_quotient(dividend, divisor, places) -%}
    {%- set unit = '0.' ~ '0' * (places + 13) ~ '1' -%}
    decimal_division(
        {{ dividend }} + case when {{ dividend }} < 0 then -{{ unit }} else {{ unit }} end, {{ divisor }}, {{ places }}
    )
{%- endmacro %}

{#-
  Long division in two steps, truncated one place beyond the result; the caller's cast rounds it. Spark's div wraps
  round where it overflows, so a quotient that is too large is made null first. The remainder has room to be shifted
  by 7 places, and the divisor is shifted the other way by the rest.
-#}
{% macro spark__exact_quotient(dividend, divisor, places) -%}
    {%- set shift = [places + 1, 7] | min -%}
    case when abs({{ dividend }}) < least(abs({{ divisor }}), {{ 10 ** (12 - places) }}) * {{ too_large() }} then (
        cast(div({{ dividend }}, {{ divisor }}) as decimal(19, 0))
        + cast(
            div(
                cast(mod({{ dividend }}, {{ divisor }}) as decimal(38, {{ [places + 13, 18] | min }}))
                * {{ 10 ** shift }},
                {{ divisor }}{% if places >= shift %} * 0.{{ '0' * (places - shift) }}1{% endif %}
            ) as decimal(19, 0)
        ) * 0.{{ '0' * places }}1
    ) end
{%- endmacro %}

{% macro duckdb__divide_in_mart(dividend, divisor) -%}
    {%- set whole = 'cast(cast({} as decimal(24, 12)) * 1000000000000 as hugeint)' -%}
    try_cast(
        cast(divide({{ whole.format(dividend) }} * {{ 10 ** 13 }}, nullif({{ whole.format(divisor) }}, 0)) as decimal(38, 0))
        * 0.0000000000001 as decimal(28, 12)
    )
{%- endmacro %}

{% macro spark__divide_in_mart(dividend, divisor) -%} {{ divide(dividend, divisor) }} {%- endmacro %}
