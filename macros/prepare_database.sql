{#- Before each build: refuse what cannot be settled safely, and bring the database to the current format. -#}
{% macro prepare_database() %}
    {% if execute and flags.WHICH in ['build', 'run', 'seed'] %}
        {% do check_engine() %}
        {% set tables = {} %}
        {% for node in graph.sources.values() if node.source_name == 'ercot_raw' %}
            {% do tables.update({node.name: api.Relation.create(node.database, node.schema, node.identifier)}) %}
        {% endfor %}
        {% set missing = [] %}
        {% for name, table in tables.items()
            if not adapter.get_relation(table.database, table.schema, table.identifier) %}
            {% do missing.append(name) %}
        {% endfor %}
        {% set ours = format_version() | int %}

        {% set stored = none if 'format' in missing
            else run_query('select max(version) from ' ~ tables.format).rows[0][0] %}
        {% if stored is not none and not 1 <= stored <= ours %}
            {{ exceptions.raise_compiler_error(
                'The database has format ' ~ stored ~ ' and this version of ercot-settle uses format ' ~ ours ~ '. '
                ~ 'Upgrade ercot-settle.'
            ) }}
        {% endif %}

        {% for name, table in tables.items() if name in missing %}
            {% if loop.first %}{% do adapter.create_schema(table) %}{% endif %}
            {% call statement('create_raw_table') %}
                create table {{ table }} ({{ raw_columns(name) }}) {{ stored_at(var('raw_location', ''), name) }}
            {% endcall %}
            {% do adapter.commit() %}
        {% endfor %}
        {#- A format only adds tables. Under raw_location, the files say which format they have. #}
        {% if stored != ours and not var('raw_location', '') %}
            {% call statement('record_format') %} insert into {{ tables.format }} values ({{ ours }}) {% endcall %}
            {% do adapter.commit() %}
        {% endif %}
        {% do keep_earlier_constants() %}
        {% do see_new_files(tables.values()) %}
        {% do attempt() %}  {#- before the threads start #}
    {% endif %}
{% endmacro %}

{#- Runs of format 1 did not keep their constants. The seed still has them, until this build loads it again. -#}
{% macro keep_earlier_constants() %}
    {% set log, seed = built_relation('model', 'day_log'), built_relation('seed', 'zonal_constants') %}
    {% if log and seed and not built_relation('model', 'run_constants') %}
        {% set node = graph.nodes['model.ercot_settle.run_constants'] %}
        {% set table = api.Relation.create(node.database, node.schema, node.alias, type='table') %}
        {% call statement('keep_earlier_constants') %}
            create table {{ table }} as
            {{ constants_of_attempts(log, seed) }}
        {% endcall %}
        {% do adapter.commit() %}
        {% do adapter.cache_added(table) %}
    {% endif %}
{% endmacro %}

{#- Schemas have their plain names, such as marts. A project that takes this one as a package keeps its own rule. -#}
{% macro generate_schema_name(custom_schema_name, node) -%}
    {{ custom_schema_name or target.schema }}
{%- endmacro %}
