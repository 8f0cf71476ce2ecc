{#- What ERCOT's name for a resource says of its plant. ERCOT publishes no list of plants. -#}

{#- The train of a combined-cycle configuration: PLANT_CC1_4 is of PLANT_CC1. Any other resource is its own. -#}
{% macro train_of(resource) -%}
    case
        when instr({{ resource }}, '_CC') > 0 and regexp_extract({{ resource }}, '_CC[0-9]+_[0-9]+$', 0) <> ''
            then regexp_replace({{ resource }}, '_[0-9]+$', '')
        else {{ resource }}
    end
{%- endmacro %}

{#- A name without its unit: GIGA_ESS_BESS_1 and GIGA_ESS_LD1 are at GIGA_ESS. -#}
{% macro site_of(resource) -%}
    regexp_replace({{ resource }}, '_[^_]+(_[0-9]+)?$', '')
{%- endmacro %}

{#- ERCOT's types for a battery, before and since co-optimization. Without a type, the unit's name tells. -#}
{% macro is_storage(resource, resource_type) -%}
    coalesce(
        {{ resource_type }} in ('PWRSTR', 'ESR', 'STORAGE'),
        regexp_extract({{ resource }}, '_(ESR|BESS?|ESS)_?[0-9]*$', 0) <> ''
    )
{%- endmacro %}
