{#-
  A stored table, which only grows. Unlike dbt's incremental tables, --full-refresh cannot empty it, and its rows are
  written once and not through a temporary table. database/building/runner.py does the same for the command.

  A table that is part of the runs takes only rows of the open attempt, in place of any that a dead attempt left, and
  then leaves a receipt. In the meta, `of_runs: false` marks one that is not.
-#}
{% materialization append_only, default %}
    {% set table = this.incorporate(type='table') %}
    {% set append = 'insert into ' ~ table ~ ' by name select * from (\n' ~ sql ~ '\n) as new_rows' %}

    {{ run_hooks(pre_hooks) }}
    {% if not (config.get('meta') or {}).get('of_runs', true) %}
        {% call statement('main') %} {{ append }} {% endcall %}
    {% else %}
        {% set receipt = ercot_settle.receipt_of(model.name) %}
        {% set open = run_query(ercot_settle.open_attempt()).rows %}
        {% set id = open[0][0] | int if open else 0 %}
        {% if not id or (load_relation(receipt) and run_query('select * from ' ~ receipt).rows[0][0] == id) %}
            {% do store_raw_result('main', message='NO-OP', code='NO-OP', rows_affected=0) %}
        {% else %}
            {% do ercot_settle.clear_attempt(table, id) %}
            {% call statement('main') %} {{ append }} where attempt_id = {{ id }} {% endcall %}
        {% endif %}
        {% if model.name != 'day_log' %}
            {% call statement('receipt') %} create or replace view {{ receipt }} as select {{ id }} as attempt_id {% endcall %}
            {% do adapter.cache_added(receipt) %}
        {% endif %}
    {% endif %}
    {{ run_hooks(post_hooks) }}
    {% do adapter.commit() %}
    {{ return({'relations': [table]}) }}
{% endmaterialization %}

{#- A query for the number of the latest attempt, unless that has published. -#}
{% macro open_attempt() -%}
    select max(attempt_id) from {{ stored('attempts') }}
    having max(attempt_id) > (select coalesce(max(logged.attempt_id), 0) from {{ stored('day_log') }} as logged)
{%- endmacro %}

{#- A receipt is a view that names the attempt whose rows a history table has. It goes with the working tables. -#}
{% macro receipt_of(name) %}
    {{ return(stored('day_outcomes').incorporate(path={'identifier': 'receipt_of_' ~ name}, type='view')) }}
{% endmacro %}
