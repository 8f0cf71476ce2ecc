{#-
  The relation of a model, seed or source, with no edge in dbt's graph. This is how a build reads the history that earlier
  builds left, which ref() cannot do. stored_tables.sql declares those tables, so they exist before any model runs.
-#}
{% macro stored(name, resource_type='model') %}
    {% set node = model if not execute
        else graph.sources['source.ercot_settle.ercot_raw.' ~ name] if resource_type == 'source'
        else graph.nodes[resource_type ~ '.ercot_settle.' ~ name] %}
    {{ return(api.Relation.create(node.get('database'), node.schema, node.get('identifier') or node.alias)) }}
{% endmacro %}

{#- The rows of a model for the days that this attempt publishes: the day and the named `columns`, or else all. -#}
{% macro for_published_days(model, columns='') -%}
    select outcomes.attempt_id, kept.{{ (['operating_day'] + columns.split(', ')) | join(', kept.') if columns else '*' }}
    from {{ model }} as kept
    inner join {{ ref('day_outcomes') }} as outcomes on kept.operating_day = outcomes.operating_day
    where outcomes.outcome = 'published'
{%- endmacro %}

{#- A join that keeps the rows of each day's latest run, and names it `runs`. -#}
{% macro in_latest_runs(rows) -%}
    inner join {{ ref('runs') }} as runs
        on {{ rows }}.attempt_id = runs.attempt_id and {{ rows }}.operating_day = runs.operating_day and runs.is_latest
{%- endmacro %}

{#- The days on which a model's `columns` are not what their last runs kept in a history table. -#}
{% macro days_that_differ(table, model, columns, only='true') -%}
    select operating_day
    from (
        select kept.operating_day, kept.{{ columns | replace(', ', ', kept.') }}
        from {{ stored(table) }} as kept
        inner join {{ ref('stg_days') }} as last_runs
            on kept.operating_day = last_runs.operating_day and kept.attempt_id = last_runs.last_run_attempt_id
        where {{ only }}
        union all
        select operating_day, {{ columns }} from {{ model }} where {{ only }}
    ) as then_and_now
    group by operating_day, {{ columns }}
    having count(*) = 1
{%- endmacro %}
