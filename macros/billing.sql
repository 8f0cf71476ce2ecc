{#- What tells a statement's versions apart, from a row's `channel` and `issued`. -#}
{% macro version_name() -%}
    coalesce(cast(channel as string), cast(cast(issued as date) as string), 'undated')
{%- endmacro %}

{#- A join of business_days as `name`, on a date. -#}
{% macro counted_from(day, name) -%}
    left join {{ ref('business_days') }} as {{ name }} on {{ day }} = {{ name }}.calendar_day
{%- endmacro %}

{#- Of the standing rows of a raw table, those of the last load that has any for the `keys`. -#}
{% macro last_loaded(table, keys) -%}
    select * from (
        select *, max(load_id) over (partition by {{ keys }}) as last_load_id from ({{ standing_rows(table) }}) as standing
    ) as all_loads
    where load_id = last_load_id
{%- endmacro %}
