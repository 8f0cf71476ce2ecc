{#- Brings the database to the stored format. database/migrations.py does the same for the command. -#}
{% macro migrate() %}
    {% set raw = {} %}
    {% for name in fromjson(raw_tables()) %}{% do raw.update({name: stored(name, 'source')}) %}{% endfor %}
    {% set ours = format_version() | int %}
    {% set found = run_query('select max(version) from ' ~ raw.format).rows[0][0] if load_relation(raw.format) else none %}
    {% if found is not none and not 1 <= found <= ours %}
        {{ exceptions.raise_compiler_error(
            'The database has format ' ~ found ~ ' and this version of ercot-settle uses format ' ~ ours ~ '. '
            ~ 'Upgrade ercot-settle.'
        ) }}
    {% endif %}

    {% for name, columns in fromjson(raw_tables()).items() if not load_relation(raw[name]) %}
        {% if loop.first %}{% do adapter.create_schema(raw[name]) %}{% endif %}
        {% do create_stored(raw[name], '(' ~ columns ~ ') ' ~ stored_at(var('raw_location', ''), name)) %}
    {% endfor %}

    {% set log, constants = stored('day_log'), stored('zonal_constants', 'seed') %}
    {% if load_relation(log) and load_relation(constants) and not load_relation(stored('run_constants')) %}
        {% do create_stored(stored('run_constants'), 'as ' ~ constants_of_attempts(log, constants)) %}
    {% endif %}
    {% do adapter.create_schema(log) %}
    {% for name, columns in fromjson(history_tables()).items() %}
        {% set table = stored(name) %}
        {% if load_relation(table) %}
            {% set present = adapter.get_columns_in_relation(table) | map(attribute='name') | list %}
            {% for column, type in modules.re.findall(column_pattern(), columns) if column not in present %}
                {% do run_and_commit('alter table ' ~ table ~ ' add column ' ~ column ~ ' ' ~ type) %}
            {% endfor %}
        {% else %}
            {% do create_stored(table, '(' ~ columns ~ ')') %}
        {% endif %}
    {% endfor %}

    {#- Under raw_location, the files say which format they have. #}
    {% if found != ours and not var('raw_location', '') %}
        {% do run_and_commit('insert into ' ~ raw.format ~ ' values (' ~ ours ~ ')') %}
    {% endif %}
    {% do see_new_files(raw.values()) %}
{% endmacro %}

{% macro create_stored(table, definition) %}
    {% do run_and_commit('create table ' ~ table ~ ' ' ~ definition) %}
    {% do adapter.cache_added(table.incorporate(type='table')) %}
{% endmacro %}

{% macro run_and_commit(sql) %}
    {% call statement('write') %} {{ sql }} {% endcall %}
    {% do adapter.commit() %}
{% endmacro %}
