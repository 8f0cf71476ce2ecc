{#- A query for the whole numbers from `first` to `last`, as the column `name`. -#}
{% macro numbers(first, last, name) -%}
    select {{ name }} from (values ({{ range(first, last + 1) | join('), (') }})) as numbers ({{ name }})
{%- endmacro %}

{#- 1 for Monday to 7 for Sunday. -#}
{% macro day_of_week(day) -%}
    ({{ days_since_1970(day) }} + 3) % 7 + 1
{%- endmacro %}

{#-
  Whether a group of one day's rows has an hour twice. Each hour of the day takes one bit, and a row without an
  hour another. That is far quicker than counting distinct keys.
-#}
{% macro repeats_an_hour() -%}
    bit_count(bit_or({{ bit_at('coalesce(hour_id % 32, 32)') }})) < count(*)
{%- endmacro %}

{#- The time columns that every mart begins with, for rows joined to the calendar as `hours`. -#}
{% macro time_columns(rows, settlement_interval=true, labels='hours') -%}
    {%- set interval = rows ~ '.settlement_interval' if settlement_interval else 'cast(null as int)' -%}
    {{ rows }}.operating_day,
    {{ labels }}.hour_ending,
    {{ labels }}.repeated_hour,
    {{ interval }} as settlement_interval,
    {{ utc_from_seconds(
        'cast(hours.hour_id as bigint) * 3600 + (coalesce(' ~ interval ~ ', 1) - 1) * 900'
    ) }} as starts_at_utc
{%- endmacro %}
