{#-
  Every difference between engines. The files beside this one give each for DuckDB and Spark. dbt needs a default for
  any other adapter, and that refuses it.
-#}

{% macro refuse_adapter(_arguments) %}
    {{ exceptions.raise_compiler_error('ercot-settle runs on DuckDB and Spark only, not on ' ~ target.type ~ '.') }}
{% endmacro %}

{% macro add_days(day, days) %}
    {{ return(adapter.dispatch('add_days', 'ercot_settle')(day, days)) }}
{% endmacro %}
{% macro default__add_days() %}{{ refuse_adapter(varargs) }}{% endmacro %}

{% macro days_since_1970(day) %}
    {{ return(adapter.dispatch('days_since_1970', 'ercot_settle')(day)) }}
{% endmacro %}
{% macro default__days_since_1970() %}{{ refuse_adapter(varargs) }}{% endmacro %}

{% macro utc_from_seconds(seconds) %}
    {{ return(adapter.dispatch('utc_from_seconds', 'ercot_settle')(seconds)) }}
{% endmacro %}
{% macro default__utc_from_seconds() %}{{ refuse_adapter(varargs) }}{% endmacro %}

{% macro milliseconds_of(utc) %}
    {{ return(adapter.dispatch('milliseconds_of', 'ercot_settle')(utc)) }}
{% endmacro %}
{% macro default__milliseconds_of() %}{{ refuse_adapter(varargs) }}{% endmacro %}

{% macro utc_now() %}
    {{ return(adapter.dispatch('utc_now', 'ercot_settle')()) }}
{% endmacro %}
{% macro default__utc_now() %}{{ refuse_adapter(varargs) }}{% endmacro %}

{#- Division of whole numbers that are not negative, rounded down. -#}
{% macro whole_quotient(dividend, divisor) %}
    {{ return(adapter.dispatch('whole_quotient', 'ercot_settle')(dividend, divisor)) }}
{% endmacro %}
{% macro default__whole_quotient() %}{{ refuse_adapter(varargs) }}{% endmacro %}

{#- A quotient that a cast to `places` rounds half away from zero. Rules call `divide`. -#}
{% macro exact_quotient(dividend, divisor, places) %}
    {{ return(adapter.dispatch('exact_quotient', 'ercot_settle')(dividend, divisor, places)) }}
{% endmacro %}
{% macro default__exact_quotient() %}{{ refuse_adapter(varargs) }}{% endmacro %}

{#- As `divide` to 12 places, for a mart: DuckDB 1.4 can read it. Each side has at most 12 digits and 12 places. -#}
{% macro divide_in_mart(dividend, divisor) %}
    {{ return(adapter.dispatch('divide_in_mart', 'ercot_settle')(dividend, divisor)) }}
{% endmacro %}
{% macro default__divide_in_mart() %}{{ refuse_adapter(varargs) }}{% endmacro %}

{#- Null where the arithmetic overflows. -#}
{% macro or_null(value) %}
    {{ return(adapter.dispatch('or_null', 'ercot_settle')(value)) }}
{% endmacro %}
{% macro default__or_null() %}{{ refuse_adapter(varargs) }}{% endmacro %}

{#- A 64-bit integer with one bit set. -#}
{% macro bit_at(place) %}
    {{ return(adapter.dispatch('bit_at', 'ercot_settle')(place)) }}
{% endmacro %}
{% macro default__bit_at() %}{{ refuse_adapter(varargs) }}{% endmacro %}

{#- Where a cluster finds a raw table that `ercot-settle load --parquet` writes. -#}
{% macro stored_at(location, name) %}
    {{ return(adapter.dispatch('stored_at', 'ercot_settle')(location, name)) }}
{% endmacro %}
{% macro default__stored_at() %}{{ refuse_adapter(varargs) }}{% endmacro %}

{#- Refuses settings that would make amounts inexact. -#}
{% macro check_engine() %}
    {{ return(adapter.dispatch('check_engine', 'ercot_settle')()) }}
{% endmacro %}
{% macro default__check_engine() %}{{ refuse_adapter(varargs) }}{% endmacro %}

{% macro see_new_files(tables) %}
    {{ return(adapter.dispatch('see_new_files', 'ercot_settle')(tables)) }}
{% endmacro %}
{% macro default__see_new_files() %}{{ refuse_adapter(varargs) }}{% endmacro %}

{#- Removes the rows of attempts that never finished, or fails if the open attempt has rows that stay. -#}
{% macro clear_attempt(table, attempt_id) %}
    {{ return(adapter.dispatch('clear_attempt', 'ercot_settle')(table, attempt_id)) }}
{% endmacro %}
{% macro default__clear_attempt() %}{{ refuse_adapter(varargs) }}{% endmacro %}

{#- A query for each row of a relation as one text, `line`, without the columns `left_out`. -#}
{% macro rows_as_text(relation, left_out) %}
    {{ return(adapter.dispatch('rows_as_text', 'ercot_settle')(relation, left_out)) }}
{% endmacro %}
{% macro default__rows_as_text() %}{{ refuse_adapter(varargs) }}{% endmacro %}

{#- An aggregate: the texts that are not null, sorted, a line for each. -#}
{% macro joined_in_order(text) %}
    {{ return(adapter.dispatch('joined_in_order', 'ercot_settle')(text)) }}
{% endmacro %}
{% macro default__joined_in_order() %}{{ refuse_adapter(varargs) }}{% endmacro %}

{#- Whether a seed's table is not what its file holds, if the engine can read that file. -#}
{% macro differs_from_its_file(seed) %}
    {{ return(adapter.dispatch('differs_from_its_file', 'ercot_settle')(seed)) }}
{% endmacro %}
{% macro default__differs_from_its_file() %}{{ refuse_adapter(varargs) }}{% endmacro %}

{#- A variable of the reader's session, `ercot_` and its name. It is null unless that session has set it. -#}
{% macro asked(name, type='date') %}
    {{ return(adapter.dispatch('asked', 'ercot_settle')(name, type)) }}
{% endmacro %}
{% macro default__asked() %}{{ refuse_adapter(varargs) }}{% endmacro %}
