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
