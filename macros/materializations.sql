{#-
  A table or view of one attempt. It is built in place: dbt's own `table` builds beside the old one and swaps, which
  takes longer than most of these queries do. While there is nothing to settle it is left as it is, to be looked at.
-#}
{% materialization working_table, default %}
    {{ return(ercot_settle.build_for_attempt(this.incorporate(type='table'))) }}
{% endmaterialization %}

{% materialization working_view, default %}
    {{ return(ercot_settle.build_for_attempt(this.incorporate(type='view'))) }}
{% endmaterialization %}

{% macro build_for_attempt(relation) %}
    {% if not attempt_is_open() and is_up_to_date(model, attempt()) %}
        {% do store_raw_result('main', message='KEPT', code='KEPT', rows_affected=0) %}
    {% else %}
        {{ run_hooks(pre_hooks) }}
        {% do attempt().stamps.pop(model.name, none) %}
        {% do drop_relation_if_exists(load_cached_relation(this)) %}
        {% call statement('main') %}
            {{ create_table_as(false, relation, sql) if relation.is_table else create_view_as(relation, sql) }}
        {% endcall %}
        {% do persist_docs(relation, model, for_relation=false) %}
        {% do stamp(relation) %}
        {{ run_hooks(post_hooks) }}
        {% do adapter.commit() %}
    {% endif %}
    {{ return({'relations': [relation]}) }}
{% endmacro %}

{#-
  A table that only grows. It differs from dbt's incremental tables in that --full-refresh cannot empty it,
  rows are written once and not through a temporary table, and only an attempt that is whole adds to a run.
  In its meta, `of_runs: false` marks a table that is no part of a run, and `added_columns` gives the types of
  those that an earlier version did not have. They are null in its rows.
-#}
{% materialization append_only, default %}
    {% set table = this.incorporate(type='table') %}
    {% set exists = load_cached_relation(this) is not none %}
    {% set now = ercot_settle.attempt() %}

    {{ run_hooks(pre_hooks) }}
    {% set meta = config.get('meta') or {} %}
    {% if exists and meta.added_columns %}{% do ercot_settle.add_columns(table, meta.added_columns) %}{% endif %}
    {% set may_append = not meta.get('of_runs', true) or ercot_settle.may_add_to_runs(exists) %}
    {% call statement('main') %}
        {% if not exists %}
            {{ create_table_as(false, table, 'select * from (\n' ~ sql ~ '\n) as new_rows where ' ~ may_append | lower) }}
        {% elif may_append %}
            insert into {{ table }} by name select * from ({{ sql }}
            ) as new_rows
        {% else %}
            select 1
        {% endif %}
    {% endcall %}
    {% if model.name == 'attempts' %}{% do now.update(id=ercot_settle.highest_attempt_in(table), judged={}) %}{% endif %}
    {% if may_append and not (ercot_settle.is_up_to_date(model, now) and now.stamps[model.name].attempt_id == now.id) %}
        {% do ercot_settle.stamp(table) %}
    {% endif %}
    {{ run_hooks(post_hooks) }}
    {% do adapter.commit() %}
    {% if model.name == 'day_log' %}{% do ercot_settle.warn_of_waiting_days(table) %}{% endif %}
    {{ return({'relations': [table]}) }}
{% endmaterialization %}

{% macro add_columns(table, types) %}
    {% set present = adapter.get_columns_in_relation(table) | map(attribute='name') | list %}
    {% for name, type in types.items() if name not in present %}
        {% call statement('add_column') %} alter table {{ table }} add column {{ name }} {{ type }} {% endcall %}
    {% endfor %}
{% endmacro %}

{% macro may_add_to_runs(exists) %}
    {% for node in unbuilt_ancestors() if family_of(node) in ['core', family_of(model)] %}
        {{ return(false) }}
    {% endfor %}
    {{ return(attempt_is_open() and (not exists or model.name == 'day_log' or clear_attempt(this, attempt().id))) }}
{% endmacro %}

{#- Called by the last step, once it has published what it can. -#}
{% macro warn_of_waiting_days(day_log) %}
    {% set names = unbuilt_ancestors() | map(attribute='name') | list if attempt_is_open() else ['attempts'] %}
    {% set changes = built_relation('model', 'day_changes') %}
    {% set count = run_query(
        'select count(*) from (' ~ day_states(changes, 'select * from ' ~ day_log) ~ ') as states '
        ~ 'where has_new_input and ' ~ in_days('operating_day', 'only', otherwise='true')
    ).rows[0][0] | int if names and changes else 0 %}
    {% if count %}
        {% do exceptions.warn(
            count ~ (' day is' if count == 1 else ' days are') ~ ' waiting, and no run is published for '
            ~ ('it' if count == 1 else 'them') ~ '. Not built for this attempt: ' ~ names[:10] | join(', ')
            ~ (' and ' ~ (names | length - 10) ~ ' more' if names[10:] else '')
            ~ '. Build those and all that follows them, or run dbt build.'
        ) %}
    {% endif %}
{% endmacro %}
