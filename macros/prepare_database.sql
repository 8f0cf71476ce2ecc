{#- Before each build: refuse what cannot be settled safely, and create the raw tables that are missing. -#}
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

        {% if 'format' not in missing %}
            {% set stored = run_query('select max(version) from ' ~ tables.format).rows[0][0] %}
            {% if stored is not none and stored != ours %}
                {{ exceptions.raise_compiler_error(
                    'The database has format ' ~ stored ~ ' and this version of ercot-settle uses format ' ~ ours ~ '. '
                    ~ ('Upgrade ercot-settle.' if stored > ours else 'Run ercot-settle settle once, to migrate it.')
                ) }}
            {% endif %}
        {% endif %}

        {% for name, table in tables.items() if name in missing %}
            {% if loop.first %}{% do adapter.create_schema(table) %}{% endif %}
            {% call statement('create_raw_table') %}
                create table {{ table }} ({{ raw_columns(name) }}) {{ stored_at(var('raw_location', ''), name) }}
            {% endcall %}
            {% if name == 'format' and not var('raw_location', '') %}
                {% call statement('record_format') %} insert into {{ table }} values ({{ ours }}) {% endcall %}
            {% endif %}
            {% do adapter.commit() %}
        {% endfor %}
        {% do see_new_files(tables.values()) %}
    {% endif %}
{% endmacro %}

{#- Schemas have their plain names, such as marts. A project that takes this one as a package keeps its own rule. -#}
{% macro generate_schema_name(custom_schema_name, node) -%}
    {{ custom_schema_name or target.schema }}
{%- endmacro %}
