{#-
  What this invocation builds. A family of rules may be left out, and then its days wait. If anything else
  is left out, tables of an earlier attempt would be read, so nothing is published.
-#}

{% macro rule_families() %} {{ return(['nodal', 'rtc', 'zonal']) }} {% endmacro %}

{#- The families, and 'core' for every other model before the marts, that have a model which is not selected. -#}
{% macro unselected_parts() %}
    {% set parts = [] %}
    {% if execute %}
        {% set families = rule_families() %}
        {% for id, node in graph.nodes.items()
            if id.startswith('model.ercot_settle.') and id not in selected_resources
            and node.config.materialized != 'ephemeral' and node.fqn[1] != 'marts' and 'published' not in node.tags %}
            {% do parts.append(node.tags | select('in', families) | first | default('core')) %}
        {% endfor %}
    {% endif %}
    {{ return(parts) }}
{% endmacro %}

{% macro built_families() %}
    {{ return(rule_families() | reject('in', unselected_parts()) | list) }}
{% endmacro %}

{#- All rows of some models with like columns. `models` maps 'core' and families to names. -#}
{% macro union_of(models) -%}
    {%- set parts = ['core'] + built_families() -%}
    {%- for part in parts if part in models -%}
        {%- set is_first_part = loop.first -%}
        {%- for name in models[part] %}
            {{ '' if is_first_part and loop.first else 'union all' }}
            select * from {{ ref(name) }}
        {%- endfor -%}
    {%- endfor -%}
{%- endmacro %}
