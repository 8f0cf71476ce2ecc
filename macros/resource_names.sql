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
        {{ resource_type }} in ('PWRSTR', 'ESR', 'STORAGE', 'BATTERY', 'BESS'),
        regexp_extract({{ resource }}, '_(ESR|BESS?|ESS)_?[0-9]*$', 0) <> ''
    )
{%- endmacro %}

{#- A battery's site and number, which stay when LMO_BESS1 becomes LMO_ESR1. -#}
{% macro unit_of(resource) -%}
    concat({{ site_of(resource) }}, ' ', coalesce(nullif(regexp_extract({{ resource }}, '[0-9]+$', 0), ''), '1'))
{%- endmacro %}

{% macro has_new_name(resource) -%}
    (regexp_extract({{ resource }}, '_ESR_?[0-9]*$', 0) <> '')
{%- endmacro %}

{% macro has_load_name(resource) -%}
    (regexp_extract({{ resource }}, '_LD_?[0-9]*$', 0) <> '')
{%- endmacro %}
