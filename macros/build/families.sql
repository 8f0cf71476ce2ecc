{#-
  A family is the models of one period of the market, and is their tag. It counts as built if the model that
  allocates its cost exists. One that is not built is left out of the models that join the families, and its days wait.
-#}
{% macro allocating_models() %}
    {{ return({
        'nodal': 'int_nodal_cost_allocations', 'rtc': 'int_rtc_reallocations', 'zonal': 'int_zonal_capacity_allocations'
    }) }}
{% endmacro %}

{#- SQL that is there only if the family is built. The command leaves it out by its two marks. -#}
{% macro for_family(family) -%}
    {%- set name = allocating_models()[family] -%}
    {%- do ref(name) -%}
    {%- set is_building = execute and flags.WHICH in ['build', 'run'] and model.resource_type == 'model' -%}
    {%- if not is_building or load_relation(stored(name)) -%}
        /* begin {{ family }} */ {{ caller() }} /* end {{ family }} */
    {%- endif -%}
{%- endmacro %}

{#- All rows of some models with like columns. `models` maps 'core' and families to names. -#}
{% macro union_of(models) -%}
    {%- for name in models.core %}
        {{ '' if loop.first else 'union all' }} select * from {{ ref(name) }}
    {%- endfor -%}
    {%- for family, names in models.items() if family != 'core' %}
        {% call for_family(family) -%}
            {%- for name in names %}
                union all select * from {{ ref(name) }}
            {%- endfor -%}
        {%- endcall -%}
    {%- endfor -%}
{%- endmacro %}
