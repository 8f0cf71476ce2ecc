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

{#- Joins that find the row of seeds/warnings.csv for each of some findings, and name it `kinds`. -#}
{% macro kind_of_warning(findings) -%}
    left join {{ ref('warnings') }} as by_symbol
        on
            {{ findings }}.code = by_symbol.code
            and {{ findings }}.determinant = {{ name_of_row('by_symbol.symbol', findings ~ '.service') }}
    left join {{ ref('warnings') }} as by_code on {{ findings }}.code = by_code.code and by_code.symbol is null
    inner join (select *, concat_ws(' ', code, symbol) as kind from {{ ref('warnings') }}) as kinds
        on kinds.kind = coalesce(by_symbol.code || ' ' || by_symbol.symbol, by_code.code, 'other')
{%- endmacro %}

{#- Whether a row of warning_charges bears on a finding of some service. A charge of no service sums them all. -#}
{% macro is_of_service(charges, finding) -%}
    ({{ charges }}.touches_all_services or coalesce({{ charges }}.service = {{ finding }}.service, true))
{%- endmacro %}
