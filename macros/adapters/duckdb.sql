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
    {% call statement('clear_attempt') %}
        delete from {{ table }} where attempt_id > {{ attempt().last_logged_id }}
    {% endcall %}
    {{ return(true) }}
{% endmacro %}

{% macro duckdb__write_stamp(relation, stamp) -%}
    comment on {{ relation.type }} {{ relation }} is '{{ stamp }}'
{%- endmacro %}

{% macro duckdb__read_stamps(nodes) %}
    {% set comments, stamps = {}, {} %}
    {% for row in run_query(
        "select concat_ws('.', database_name, schema_name, table_name), comment from duckdb_tables() where comment <> ''
        union all
        select concat_ws('.', database_name, schema_name, view_name), comment from duckdb_views() where comment <> ''"
    ).rows %}
        {% do comments.update({row[0]: row[1]}) %}
    {% endfor %}
    {% for node in nodes %}
        {% do stamps.update({node.name: comments.get(node.database ~ '.' ~ node.schema ~ '.' ~ node.alias)}) %}
    {% endfor %}
    {{ return(stamps) }}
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
