{#- The marts only add up what is stored. They use nothing of arithmetic.sql, so an edit there changes no published run. -#}

{#- A sum of amounts, which is in cents already. -#}
{% macro as_money(value) -%}
    cast({{ value }} as decimal(18, 2))
{%- endmacro %}

{% macro as_fraction(value) -%}
    cast({{ value }} as decimal(28, 12))
{%- endmacro %}

{#- A cost that is no charge, with 6 places. The history keeps only its two factors, and the marts multiply them. -#}
{% macro cost_of(price, quantity) -%}
    try_cast({{ price }} * {{ quantity }} as decimal(22, 6))
{%- endmacro %}

{#- The `amounts` of a report summed by charge type within its `keys`, and on a last row over all charge types. -#}
{% macro by_charge_type(report, keys, amounts) -%}
    select
        {{ keys }},
        grouping(charge_type) = 1 as is_total,
        coalesce(charge_type, 'total') as charge_type,
        charge_name
        {%- for amount in amounts %}, sum({{ amount }}) as {{ amount }}{% endfor %}
    from {{ report }}
    left join {{ ref('dim_charge_types') }} using (charge_type)
    group by {{ keys }}, rollup ((charge_type, charge_name))
{%- endmacro %}

{#- The charges of a QSE that can be told by resource. -#}
{% macro resource_charges() -%} ('PCxxAMT', 'RTPCxxAMT', 'RTxxIMBAMT') {%- endmacro %}
