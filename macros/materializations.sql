{#-
  A table of one attempt, which nothing reads between builds. So it is built in place: dbt's own `table` builds
  beside the old one and swaps, which takes longer than most of these queries do.
-#}
{% materialization working_table, default %}
    {% set table = this.incorporate(type='table') %}

    {{ run_hooks(pre_hooks) }}
    {% do drop_relation_if_exists(load_cached_relation(this)) %}
    {% call statement('main') %}
        {{ create_table_as(false, table, sql) }}
    {% endcall %}
    {{ run_hooks(post_hooks) }}
    {% do adapter.commit() %}
    {{ return({'relations': [table]}) }}
{% endmaterialization %}

{#-
  A table that only grows. It differs from dbt's incremental tables in that --full-refresh cannot empty it,
  rows are written once and not through a temporary table, and a partial build adds nothing to a run.
  `of_runs: false` in its meta marks a table that is no part of a run.
-#}
{% materialization append_only, default %}
    {% set table = this.incorporate(type='table') %}
    {% set of_runs = (config.get('meta') or {}).get('of_runs', true) %}
    {% set may_append = not of_runs or 'core' not in unselected_parts() %}
    {% set rows = 'select * from (\n' ~ sql ~ '\n) as new_rows where ' ~ may_append | lower %}
    {% set exists = load_cached_relation(this) is not none %}

    {{ run_hooks(pre_hooks) }}
    {% if exists and of_runs and may_append and this.identifier != 'day_log' %}
        {% do clear_dead_attempts(table) %}
    {% endif %}
    {% call statement('main') %}
        {% if exists %}
            insert into {{ table }} by name {{ rows }}
        {% else %}
            {{ create_table_as(false, table, rows) }}
        {% endif %}
    {% endcall %}
    {% if not may_append and this.identifier == 'day_log' %}
        {% do log('Only part of the project was selected, so no run is published.', info=true) %}
    {% endif %}
    {{ run_hooks(post_hooks) }}
    {% do adapter.commit() %}
    {{ return({'relations': [table]}) }}
{% endmaterialization %}
