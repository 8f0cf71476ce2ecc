{#-
  A family is the models of one period of the market, and is their tag. One that is not built for the attempt is
  left out of the models that join the families, and its days wait.
-#}

{% macro rule_families() %} {{ return(['nodal', 'rtc', 'zonal']) }} {% endmacro %}

{#- 'core' for a model that every family needs. -#}
{% macro family_of(node) %}
    {{ return(node.tags | select('in', rule_families()) | first | default('core')) }}
{% endmacro %}

{% macro built_families() %}
    {% set unbuilt = [] %}
    {% if execute and flags.WHICH in ['build', 'run'] and model.resource_type == 'model' %}
        {% for node in unbuilt_ancestors() %}{% do unbuilt.extend(node.tags) %}{% endfor %}
    {% endif %}
    {{ return(rule_families() | reject('in', unbuilt) | list) }}
{% endmacro %}

{#- All rows of some models with like columns. `models` maps 'core' and families to names. -#}
{% macro union_of(models) -%}
    {%- for part in ['core'] + built_families() if part in models -%}
        {%- set is_first_part = loop.first -%}
        {%- for name in models[part] %}
            {{ '' if is_first_part and loop.first else 'union all' }}
            select * from {{ ref(name) }}
        {%- endfor -%}
    {%- endfor -%}
{%- endmacro %}

{#- A condition on a day's `family`. A day with no rulebook has none, and is held whatever is built. -#}
{% macro is_of_a_built_family() -%}
    coalesce(family, 'none') in ('{{ (built_families() + ['none']) | join("', '") }}')
{%- endmacro %}
