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
    {% if run_query('select 1 from ' ~ table ~ ' where attempt_id = ' ~ attempt_id ~ ' limit 1').rows %}
        {{ exceptions.raise_compiler_error(
            table ~ ' has rows of this attempt but no receipt for them. Run dbt build, which begins a new attempt.'
        ) }}
    {% endif %}
{% endmacro %}

{% macro spark__differs_from_its_file(seed) %}{{ return(false) }}{% endmacro %}

{% macro spark__rows_as_text(relation, left_out) -%}
    select to_csv(struct(*)) as line from (select * {{ 'except (' ~ left_out ~ ')' if left_out }} from {{ relation }})
{%- endmacro %}

{% macro spark__joined_in_order(text) -%} array_join(array_sort(collect_list({{ text }})), chr(10)) {%- endmacro %}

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

{% macro spark__asked(name, type) -%}
    cast(null as {{ type }})
{%- endmacro %}
