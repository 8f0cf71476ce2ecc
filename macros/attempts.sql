{#-
  An attempt settles the days that are due, in one invocation of dbt or in many. Each table and view that it builds
  is stamped with the attempt, its turn in the order of building, and its code. Runs are published only from models
  that all have this attempt's stamp, and none of which is older than one that it reads.
-#}

{#- The latest attempt, the stamps, and what each stamped model reads. Asked of the database once in an invocation. -#}
{% macro attempt() %}
    {% if graph.get('ercot_settle', {}).get('invocation_id') != invocation_id %}
        {% set nodes, stamps = {}, {} %}
        {% for node in graph.nodes.values() if node.package_name == 'ercot_settle'
            and node.config.materialized in ['working_table', 'working_view', 'append_only'] %}
            {% do nodes.update({node.name: node}) %}
        {% endfor %}
        {% for name, stamp in read_stamps(nodes.values()).items() %}
            {% set parts = modules.re.fullmatch('attempt ([0-9]+), turn ([0-9]+), code (.+)', stamp or '') %}
            {% if parts %}
                {% do stamps.update({name: {'attempt_id': parts[1] | int, 'turn': parts[2] | int, 'code': parts[3]}}) %}
            {% endif %}
        {% endfor %}
        {% do graph.update(ercot_settle={
            'invocation_id': invocation_id,
            'id': highest_attempt_in(built_relation('model', 'attempts')),
            'last_logged_id': highest_attempt_in(built_relation('model', 'day_log')),
            'nodes': nodes,
            'stamps': stamps,
            'parents': {},
            'judged': {},
            'macros': local_md5(macro_sources().values() | sort | join),
        }) %}
    {% endif %}
    {{ return(graph.ercot_settle) }}
{% endmacro %}

{% macro highest_attempt_in(table) %}
    {{ return(run_query('select coalesce(max(attempt_id), 0) from ' ~ table).rows[0][0] | int if table else 0) }}
{% endmacro %}

{#- Whether the latest attempt has yet to publish. -#}
{% macro attempt_is_open() %}
    {{ return(attempt().id > attempt().last_logged_id) }}
{% endmacro %}

{#- The text of this project's macros, by file. -#}
{% macro macro_sources() %}
    {% set sources = {} %}
    {% for name, callable in context.ercot_settle | dictsort %}
        {% set path = callable.macro.original_file_path | replace('\\', '/') %}
        {% do sources.update({path: sources.get(path, '') ~ callable.macro.macro_sql}) %}
    {% endfor %}
    {{ return(sources) }}
{% endmacro %}

{% macro stamp(relation) %}
    {% set now = attempt() %}
    {% set new = {
        'attempt_id': now.id,
        'turn': now.stamps.copy().values() | map(attribute='turn') | max | default(0) + 1,
        'code': code_of(model, now),
    } %}
    {% call statement('stamp') %}
        {{ write_stamp(relation, 'attempt {attempt_id}, turn {turn}, code {code}'.format(**new)) }}
    {% endcall %}
    {% do now.stamps.update({model.name: new}) %}
{% endmacro %}

{#- Whether a model stands as its present code built it, and was built after all that it reads. -#}
{% macro is_up_to_date(node, now) %}
    {% set own = now.stamps.get(node.name) %}
    {% if not own or own.code != code_of(node, now) %}{{ return(false) }}{% endif %}
    {% for parent in stamped_parents(node, now) if now.stamps.get(parent.name, own).turn > own.turn %}
        {{ return(false) }}
    {% endfor %}
    {{ return(true) }}
{% endmacro %}

{% macro code_of(node, now) %}
    {{ return(now.macros[:8] ~ node.checksum.checksum[:8]) }}
{% endmacro %}

{#- The stamped models that this one reads, however indirectly, and that are not built for the latest attempt. -#}
{% macro unbuilt_ancestors() %}
    {{ return(unbuilt_above(graph.nodes[model.unique_id], attempt()).values() | list) }}
{% endmacro %}

{#- By name, each after those that it reads. dbt is done with a model before any that reads it, so each is judged once. -#}
{% macro unbuilt_above(node, now) %}
    {% set unbuilt = {} %}
    {% for parent in stamped_parents(node, now) %}
        {% if parent.name not in now.judged %}
            {% set is_built = now.stamps.get(parent.name, {}).get('attempt_id') == now.id and is_up_to_date(parent, now) %}
            {% do now.judged.update({parent.name: dict(unbuilt_above(parent, now), **({} if is_built else {parent.name: parent}))}) %}
        {% endif %}
        {% do unbuilt.update(now.judged[parent.name]) %}
    {% endfor %}
    {{ return(unbuilt) }}
{% endmacro %}

{% macro stamped_parents(node, now) %}
    {% if node.name not in now.parents %}
        {% set parents = [] %}
        {% for id in node.depends_on.nodes if id.startswith('model.') %}
            {% set parent = graph.nodes[id] %}
            {% do parents.extend([parent] if parent.name in now.nodes else stamped_parents(parent, now)) %}
        {% endfor %}
        {% do now.parents.update({node.name: parents}) %}
    {% endif %}
    {{ return(now.parents[node.name]) }}
{% endmacro %}
