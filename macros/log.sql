{#- The log of loads. The command renders this file too, so it uses nothing of dbt's. -#}

{#- Each load, with the position in the log at which an unload withdrew it, if one did. -#}
{% macro logged_loads(log) -%}
    select loads.load_id, min(unloads.load_id) as withdrawn_at
    from {{ log }} as loads
    left join {{ log }} as unloads on loads.load_id = unloads.withdrawn_load_id
    where loads.action = 'load'
    group by loads.load_id
{%- endmacro %}

{#- A pipeline's log may lack the columns that are for people. A natural join adds, as nulls, just those that it lacks. -#}
{% macro described_loads(log) -%}
    select load_id, file_name, layout
    from {{ log }} as entries
    natural left join (
        select cast(null as int) as load_id, cast(null as string) as file_name, cast(null as string) as layout
    ) as absent
{%- endmacro %}

{#- Whether a load is in one of our own layouts, as a pipeline's is. Any other is ERCOT's. -#}
{% macro is_users_layout(layout) -%}
    coalesce({{ layout }} in ('determinants', 'samples', 'wide'), true)
{%- endmacro %}
