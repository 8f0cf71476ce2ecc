{% macro spark__add_days(day, days) -%} ({{ day }} + cast({{ days }} as int)) {%- endmacro %}
{% macro spark__days_since_1970(day) -%} unix_date({{ day }}) {%- endmacro %}
{% macro spark__utc_from_seconds(seconds) -%} timestamp_seconds({{ seconds }}) {%- endmacro %}
{% macro spark__milliseconds_of(utc) -%} unix_millis({{ utc }}) {%- endmacro %}
{% macro spark__utc_now() -%} current_timestamp() {%- endmacro %}
{% macro spark__whole_quotient(dividend, divisor) -%} div({{ dividend }}, {{ divisor }}) {%- endmacro %}
{% macro spark__bit_at(place) -%} shiftleft(cast(1 as bigint), {{ place }}) {%- endmacro %}

{#- dbt-spark forces ANSI mode off, and Spark then gives null by itself. -#}
{% macro spark__or_null(value) -%} ({{ value }}) {%- endmacro %}

{% macro spark__stored_at(location, name) -%}
    {%- if location -%}
        using parquet location {{ spark_text(location ~ '/' ~ name) }}
    {%- endif -%}
{%- endmacro %}

{% macro spark__check_engine() %}
    {% for name, wanted in {
        'spark.sql.decimalOperations.allowPrecisionLoss': 'false',
        'spark.sql.session.timeZone': 'utc',
    }.items() if run_query('set ' ~ name).rows[0][1] | string | lower != wanted %}
        {{ exceptions.raise_compiler_error(
            'Exact settlement needs ' ~ name ~ '=' ~ wanted ~ '. Set it in the server_side_parameters of the profile.'
        ) }}
    {% endfor %}
{% endmacro %}

{#- Spark remembers which files a table has. -#}
{% macro spark__see_new_files(tables) %}
    {% for table in tables %}{% do run_query('refresh table ' ~ table) %}{% endfor %}
{% endmacro %}

{#- Plain Parquet tables cannot delete. No mart shows the rows that stay. -#}
{% macro spark__clear_attempt(table, attempt_id) %}
    {{ return(not run_query('select 1 from ' ~ table ~ ' where attempt_id = ' ~ attempt_id ~ ' limit 1').rows) }}
{% endmacro %}

{% macro spark__write_stamp(relation, stamp) -%}
    alter {{ relation.type }} {{ relation }} set tblproperties ('ercot_settle' = '{{ stamp }}')
{%- endmacro %}

{% macro spark__read_stamps(nodes) %}
    {% set stamps = {} %}
    {% for node in nodes %}
        {% set relation = adapter.get_relation(node.database, node.schema, node.alias) %}
        {% for row in (run_query('show tblproperties ' ~ relation).rows if relation else []) if row[0] == 'ercot_settle' %}
            {% do stamps.update({node.name: row[1]}) %}
        {% endfor %}
    {% endfor %}
    {{ return(stamps) }}
{% endmacro %}

{#- In session mode, dbt-spark writes an empty cell of a seed as the text None, and does not escape quotes. -#}
{% macro spark__load_csv_rows(model, agate_table) %}
    {% set types = {} %}
    {% for name in agate_table.column_names %}
        {% set inferred = adapter.convert_type(agate_table, loop.index0) %}
        {% do types.update({name: model.config.column_types.get(name, inferred)}) %}
    {% endfor %}
    {% set sql %}
        insert into {{ this.render() }} values
        {% for row in agate_table.rows -%}
            ({% for name in agate_table.column_names -%}
                cast({{ 'null' if row[name] is none else spark_text(row[name]) }} as {{ types[name] }})
                {{- '' if loop.last else ', ' }}
            {%- endfor %}){{ '' if loop.last else ',' }}
        {% endfor %}
    {% endset %}
    {% do adapter.add_query(sql, abridge_sql_log=true) %}
    {{ return(sql) }}
{% endmacro %}

{% macro spark_text(text) -%}
    '{{ text | string | replace('\\', '\\\\') | replace("'", "\\'") }}'
{%- endmacro %}
