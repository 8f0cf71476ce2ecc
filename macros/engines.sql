{#- Every difference between engines, but for division, which is in money.sql. -#}

{% macro add_days(day, days) -%}
    {{ adapter.dispatch('add_days', 'ercot_settle')(day, days) }}
{%- endmacro %}
{% macro default__add_days(day, days) -%} ({{ day }} + cast({{ days }} as int)) {%- endmacro %}

{% macro days_since_1970(day) -%}
    {{ adapter.dispatch('days_since_1970', 'ercot_settle')(day) }}
{%- endmacro %}
{% macro default__days_since_1970(day) -%} cast({{ day }} - date '1970-01-01' as int) {%- endmacro %}
{% macro spark__days_since_1970(day) -%} unix_date({{ day }}) {%- endmacro %}

{% macro utc_from_seconds(seconds) -%}
    {{ adapter.dispatch('utc_from_seconds', 'ercot_settle')(seconds) }}
{%- endmacro %}
{% macro default__utc_from_seconds(seconds) -%} make_timestamp(({{ seconds }}) * 1000000) {%- endmacro %}
{% macro spark__utc_from_seconds(seconds) -%} timestamp_seconds({{ seconds }}) {%- endmacro %}

{% macro milliseconds_of(utc) -%}
    {{ adapter.dispatch('milliseconds_of', 'ercot_settle')(utc) }}
{%- endmacro %}
{% macro default__milliseconds_of(utc) -%} epoch_ms({{ utc }}) {%- endmacro %}
{% macro spark__milliseconds_of(utc) -%} unix_millis({{ utc }}) {%- endmacro %}

{% macro utc_now() -%}
    {{ adapter.dispatch('utc_now', 'ercot_settle')() }}
{%- endmacro %}
{% macro default__utc_now() -%} make_timestamp(epoch_us(current_timestamp)) {%- endmacro %}
{% macro spark__utc_now() -%} current_timestamp() {%- endmacro %}

{#- Division of whole numbers that are not negative, rounded down. -#}
{% macro whole_quotient(dividend, divisor) -%}
    {{ adapter.dispatch('whole_quotient', 'ercot_settle')(dividend, divisor) }}
{%- endmacro %}
{% macro default__whole_quotient(dividend, divisor) -%} div({{ dividend }}, {{ divisor }}) {%- endmacro %}
{% macro duckdb__whole_quotient(dividend, divisor) -%} divide({{ dividend }}, {{ divisor }}) {%- endmacro %}

{#- Null where the arithmetic overflows. dbt-spark forces ANSI mode off, and Spark then does so by itself. -#}
{% macro or_null(value) -%}
    {{ adapter.dispatch('or_null', 'ercot_settle')(value) }}
{%- endmacro %}
{% macro default__or_null(value) -%} ({{ value }}) {%- endmacro %}
{% macro duckdb__or_null(value) -%} try({{ value }}) {%- endmacro %}

{#- A 64-bit integer with one bit set. -#}
{% macro bit_at(place) -%}
    {{ adapter.dispatch('bit_at', 'ercot_settle')(place) }}
{%- endmacro %}
{% macro default__bit_at(place) -%} (cast(1 as bigint) << {{ place }}) {%- endmacro %}
{% macro spark__bit_at(place) -%} shiftleft(cast(1 as bigint), {{ place }}) {%- endmacro %}

{#- A query for the whole numbers from `first` to `last`, as the column `name`. -#}
{% macro numbers(first, last, name) -%}
    select {{ name }} from (values ({{ range(first, last + 1) | join('), (') }})) as numbers ({{ name }})
{%- endmacro %}

{#- Rows of attempts that never finished are invisible. Where rows can be deleted, their space is taken back. -#}
{% macro clear_dead_attempts(table) %}
    {{ return(adapter.dispatch('clear_dead_attempts', 'ercot_settle')(table)) }}
{% endmacro %}
{% macro default__clear_dead_attempts(table) %}{% endmacro %}
{% macro duckdb__clear_dead_attempts(table) %}
    {% call statement('clear_dead_attempts') %}
        delete from {{ table }}
        where attempt_id > (
            select coalesce(max(attempt_id), 0)
            from ({{ as_left_by_earlier_builds('day_log', 'attempt_id int') }})
        )
    {% endcall %}
{% endmacro %}

{#- Refuses an engine whose settings would make amounts inexact. -#}
{% macro check_engine() %}
    {{ return(adapter.dispatch('check_engine', 'ercot_settle')()) }}
{% endmacro %}
{% macro default__check_engine() %}{% endmacro %}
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

{#- Where a cluster finds a raw table that `ercot-settle load --parquet` writes. -#}
{% macro stored_at(location, name) -%}
    {{ adapter.dispatch('stored_at', 'ercot_settle')(location, name) }}
{%- endmacro %}
{% macro default__stored_at(location, name) %}{% endmacro %}
{% macro spark__stored_at(location, name) -%}
    {%- if location -%}
        using parquet location {{ spark_text(location ~ '/' ~ name) }}
    {%- endif -%}
{%- endmacro %}

{#- Spark remembers which files a table has. -#}
{% macro see_new_files(tables) %}
    {{ return(adapter.dispatch('see_new_files', 'ercot_settle')(tables)) }}
{% endmacro %}
{% macro default__see_new_files(tables) %}{% endmacro %}
{% macro spark__see_new_files(tables) %}
    {% for table in tables %}{% do run_query('refresh table ' ~ table) %}{% endfor %}
{% endmacro %}

{#- dbt-duckdb writes the database's name into a view, which breaks it in a file that is opened by another. -#}
{% macro duckdb__create_view_as(relation, sql) -%}
    {%- if config.get('contract').enforced -%}
        {{ get_assert_columns_equivalent(sql) }}
    {%- endif %}
    create view {{ relation }} as (
        {{ sql | replace(adapter.quote(relation.database) ~ '.', '') }}
    );
{%- endmacro %}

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
