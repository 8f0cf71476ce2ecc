{% macro duckdb__add_days(day, days) -%} ({{ day }} + cast({{ days }} as int)) {%- endmacro %}
{% macro duckdb__days_since_1970(day) -%} cast({{ day }} - date '1970-01-01' as int) {%- endmacro %}
{% macro duckdb__utc_from_seconds(seconds) -%} make_timestamp(({{ seconds }}) * 1000000) {%- endmacro %}
{% macro duckdb__milliseconds_of(utc) -%} epoch_ms({{ utc }}) {%- endmacro %}
{% macro duckdb__utc_now() -%} make_timestamp(epoch_us(current_timestamp)) {%- endmacro %}
{% macro duckdb__whole_quotient(dividend, divisor) -%} divide({{ dividend }}, {{ divisor }}) {%- endmacro %}
{% macro duckdb__or_null(value) -%} try({{ value }}) {%- endmacro %}
{% macro duckdb__bit_at(place) -%} (cast(1 as bigint) << {{ place }}) {%- endmacro %}
{% macro duckdb__stored_at(location, name) %}{% endmacro %}
{% macro duckdb__check_engine() %}{% endmacro %}
{% macro duckdb__see_new_files(tables) %}{% endmacro %}

{% macro duckdb__clear_attempt(table, attempt_id) %}
    {% set last_logged = run_query('select coalesce(max(attempt_id), 0) from ' ~ stored('day_log')).rows[0][0] %}
    {% call statement('clear_attempt') %} delete from {{ table }} where attempt_id > {{ last_logged }} {% endcall %}
{% endmacro %}

{% macro duckdb__differs_from_its_file(seed) %}
    {% set table, path = stored(seed.name, 'seed'), (seed.root_path ~ '/' ~ seed.original_file_path) | replace("'", "''") %}
    {% set file = "read_csv('" ~ path ~ "', header = true, all_varchar = true, hive_partitioning = false)" %}
    {% set columns, cells = adapter.get_columns_in_relation(table), [] %}
    {% if columns | map(attribute='name') | list != run_query('describe from ' ~ file).columns[0].values() | list %}
        {{ return(true) }}
    {% endif %}
    {% for column in columns %}{% do cells.append('try_cast(' ~ column.quoted ~ ' as ' ~ column.dtype ~ ')') %}{% endfor %}
    {% set rows = 'select ' ~ cells | join(', ') ~ ' from ' ~ file %}
    {{ return(run_query(
        '(from ' ~ table ~ ' except all ' ~ rows ~ ') union all (' ~ rows ~ ' except all from ' ~ table ~ ') limit 1'
    ).rows | length > 0) }}
{% endmacro %}

{% macro duckdb__rows_as_text(relation, left_out) -%}
    select concat_ws(',', *columns(*)) as line
    from (
        select coalesce(cast(columns(lambda name: name not in ('{{ left_out | replace(", ", "', '") }}')) as string), '')
        from {{ relation }}
    )
{%- endmacro %}

{% macro duckdb__joined_in_order(text) -%} array_to_string(list_sort(list({{ text }})), chr(10)) {%- endmacro %}

{#- dbt-duckdb writes the database's name into a view, which breaks it in a file that is opened by another. -#}
{% macro duckdb__create_view_as(relation, sql) -%}
    {%- if config.get('contract').enforced -%}
        {{ get_assert_columns_equivalent(sql) }}
    {%- endif %}
    create view {{ relation }} as (
        {{ sql | replace(adapter.quote(relation.database) ~ '.', '') }}
    );
{%- endmacro %}

{% macro duckdb__asked(name, type) -%}
    cast(getvariable('ercot_{{ name }}') as {{ type }})
{%- endmacro %}
