{#- Before each build: refuse what cannot be settled safely, and clear away what the build would outdate. -#}
{% macro start_build() %}
    {% if execute and flags.WHICH in ['build', 'run', 'seed'] %}
        {% do check_engine() %}
        {% do request() %}
        {% set dry_run = '--empty' if flags.EMPTY else '--sample' if invocation_args_dict.get('sample') %}
        {% if dry_run %}{% do refuse_to_blank_the_marts(dry_run) %}{% endif %}
        {% do migrate() %}
        {% do end_spoiled_attempt(dry_run) %}
        {% do refuse_late_request() %}
        {% do drop_working_relations() %}
    {% endif %}
{% endmacro %}

{% macro refuse_to_blank_the_marts(flag) %}
    {% set log = stored('day_log') %}
    {% if load_relation(log) and run_query('select 1 from ' ~ log ~ ' limit 1').rows %}
        {{ exceptions.raise_compiler_error(
            flag ~ ' would blank the marts of a database that has runs, so use it on a new database.'
        ) }}
    {% endif %}
{% endmacro %}

{#- An attempt with no days takes its place, so that no run comes from a dry run's tables or from two sets of rules. -#}
{% macro end_spoiled_attempt(dry_run) %}
    {% set attempts = stored('attempts') %}
    {% set open = run_query(
        'select attempt_id, default_scope, files_hash from ' ~ attempts ~ ' where attempt_id in (' ~ open_attempt() ~ ')'
    ).rows %}
    {% for id, scope, hash in open if hash and (dry_run or hash != code_hashes().files) %}
        {% do run_and_commit(
            'insert into ' ~ attempts ~ ' (attempt_id, started_at, default_scope) '
            ~ 'select ' ~ (id | int + 1) ~ ', ' ~ utc_now() ~ ", '" ~ scope ~ "'"
        ) %}
    {% endfor %}
{% endmacro %}

{#- Only the first step reads the vars. A later layer may be given the same ones, but not others. -#}
{% macro refuse_late_request() %}
    {% if 'model.ercot_settle.day_log' in selected_resources and 'model.ercot_settle.attempts' not in selected_resources %}
        {% set columns = {
            'rulebook': ['requested_rulebook'], 'scope': ['requested_scope'],
            'again': ['again_first_day', 'again_last_day'], 'only': ['only_first_day', 'only_last_day'],
        } %}
        {% for name, compared in columns.items() if var(name, '') and run_query(
            'select 1 from (select * from ' ~ stored('attempts') ~ ' order by attempt_id desc limit 1) as latest '
            ~ 'left join (select *, true as is_same from (' ~ request() ~ ') as asked) as request '
            ~ 'using (' ~ compared | join(', ') ~ ') where is_same is null and files_hash is not null'
        ).rows %}
            {{ exceptions.raise_compiler_error(
                'The var ' ~ name ~ ' is not what this attempt began with. Give it to the build that selects attempts.'
            ) }}
        {% endfor %}
    {% endif %}
{% endmacro %}

{#-
  Every working table follows stg_days, so a build of that drops them all. Whatever exists is then of its attempt.
  A build of a family drops those that join the families, so that none of them lacks a family that is built.
-#}
{% macro drop_working_relations() %}
    {% set selected = selected_resources | map('replace', 'model.ercot_settle.', '') | list %}
    {% set tag = 'working' if 'stg_days' in selected
        else 'joined' if allocating_models().values() | select('in', selected) | list %}
    {% for node in graph.nodes.values() if tag and node.package_name == 'ercot_settle' and node.resource_type == 'model' %}
        {% if node.config.materialized == 'append_only' %}
            {% do drop_relation_if_exists(load_relation(receipt_of(node.name))) %}
        {% elif node.config.meta.get(tag) %}
            {% do drop_relation_if_exists(load_relation(stored(node.name))) %}
        {% endif %}
    {% endfor %}
{% endmacro %}

{#-
  Every target has the same names, so a clone would be a view of itself, in the place of the table. A project that
  takes this one as a package keeps dbt's own clone, and refuse_clone guards its history.
-#}
{% materialization clone, default %}
    {% if model.name == 'day_log' %}{% do log('Nothing is cloned. For a copy, use --target dev.', info=true) %}{% endif %}
    {% do store_raw_result('main', message='NO-OP', code='NO-OP', rows_affected=0) %}
    {{ return({'relations': []}) }}
{% endmaterialization %}

{% macro refuse_clone() %}
    {% if execute and flags.WHICH == 'clone' and load_relation(this) and load_relation(this).is_table %}
        {{ exceptions.raise_compiler_error('A clone would replace the history in ' ~ this ~ ', so clone into a new schema.') }}
    {% endif %}
{% endmacro %}

{#- Schemas have their plain names, such as marts. A project that takes this one as a package keeps its own rule. -#}
{% macro generate_schema_name(custom_schema_name, node) -%}
    {{ custom_schema_name or target.schema }}
{%- endmacro %}
