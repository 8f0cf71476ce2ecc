{#- What tells a statement's versions apart, from a row's `channel` and `issued`. -#}
{% macro version_name() -%}
    coalesce(cast(channel as string), cast(cast(issued as date) as string), 'undated')
{%- endmacro %}

{#- A join of business_days as `name`, on a date. -#}
{% macro counted_from(day, name) -%}
    left join {{ ref('business_days') }} as {{ name }} on {{ day }} = {{ name }}.calendar_day
{%- endmacro %}

{#-
  A session may ask for the bills of some days (ercot_from, ercot_to) and of one QSE (ercot_qse), so that no others are
  read. The month before is read too, since a filing may begin there.
-#}
{% macro is_asked(day='operating_day', qse=none, days_before=31) -%}
    {{ day }} between coalesce({{ add_days(asked('from'), -days_before) }}, date '1900-01-01')
    and coalesce({{ asked('to') }}, date '2999-12-31')
    {%- if qse %} and ({{ asked('qse', 'string') }} is null or {{ qse }} = {{ asked('qse', 'string') }}){% endif %}
{%- endmacro %}

{#- Whether something had happened by the end of the day that the session closes on (ercot_as_of), if it names one. -#}
{% macro is_in_time(moment) -%}
    coalesce(cast({{ moment }} as date) <= {{ asked('as_of') }}, true)
{%- endmacro %}

{#- The rows of a raw table whose loads were in the log by then, and not withdrawn. -#}
{% macro billing_rows(table) -%}
    {%- set log = '(select * from ' ~ source('ercot_raw', 'loads') ~ ' where ' ~ is_in_time('loaded_at') ~ ')' -%}
    select * from {{ source('ercot_raw', table) }} as stored
    where
        stored.load_id in (select loads.load_id from ({{ logged_loads(log) }}) as loads where loads.withdrawn_at is null)
        {%- if table in ('billed', 'statements', 'other_charges') %} and {{ is_asked(qse='qse') }}{% endif %}
{%- endmacro %}

{#- Of those rows, the ones of the last load that has any for the `keys`. -#}
{% macro last_loaded(table, keys) -%}
    select * from (
        select *, max(load_id) over (partition by {{ keys }}) as last_load_id from ({{ billing_rows(table) }}) as standing
    ) as all_loads
    where load_id = last_load_id
{%- endmacro %}

{#- A line of an invoice is of the statement with its id, and where either has none, of that with its channel. -#}
{% macro is_line_of(lines, versions) -%}
    {{ versions }}.operating_day = {{ lines }}.operating_day
    and coalesce({{ versions }}.statement = {{ lines }}.statement, true)
    and coalesce({{ versions }}.channel = {{ lines }}.channel, true)
    and coalesce(
        {{ versions }}.statement_id = {{ lines }}.statement_id,
        {{ versions }}.qse = {{ lines }}.qse and {{ versions }}.statement = {{ lines }}.statement
        and coalesce({{ versions }}.channel = {{ lines }}.channel, {{ versions }}.own_date = {{ lines }}.invoice_date)
    )
{%- endmacro %}

{#- A sum that is unknown if any of its parts is. -#}
{% macro sum_if_known(part) -%}
    {{ as_money('case when count(' ~ part ~ ') = count(*) then sum(' ~ part ~ ') end') }}
{%- endmacro %}

{#- The names under which the close accounts for each dollar by which a bill differs from ours. -#}
{% macro parts_of_a_difference() %}
    {{ return([
        'to_file', 'expired', 'waiting', 'granted', 'denied', 'overpaid', 'within_tolerance', 'not_computed',
        'not_settled', 'not_comparable',
    ]) }}
{% endmacro %}
