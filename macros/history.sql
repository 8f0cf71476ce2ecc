{#-
  A history table as earlier builds left it. This is how a build reads its own past, which ref() cannot do.
  Before the first build it has no rows, and `columns` ("name type, ...") gives it its shape.
-#}
{% macro as_left_by_earlier_builds(name, columns) -%}
    {%- set table = built_relation('model', name) -%}
    {%- if table -%}
        select {{ modules.re.sub(' [a-z]+([(].*?[)])?(,|$)', '\\2', columns) }} from {{ table }}
    {%- else -%}
        {{ no_rows(columns) }}
    {%- endif -%}
{%- endmacro %}

{% macro no_rows(columns) -%}
    select {{ modules.re.sub('([a-z_]+) ([a-z]+([(].*?[)])?)', 'cast(null as \\2) as \\1', columns) }} where false
{%- endmacro %}

{#- A model or seed as it stands in the database, or none. -#}
{% macro built_relation(resource_type, name) %}
    {% set node = graph.nodes[resource_type ~ '.ercot_settle.' ~ name] if execute else none %}
    {{ return(adapter.get_relation(node.database, node.schema, node.alias) if node else none) }}
{% endmacro %}

{#- The zonal constants, once for each attempt that published a zonal day. -#}
{% macro constants_of_attempts(outcomes, constants) -%}
    select attempts.attempt_id, constants.name, constants.value
    from (
        select distinct attempt_id from {{ outcomes }}
        where outcome = 'published' and rulebook like 'zonal%'
    ) as attempts
    cross join {{ constants }} as constants
{%- endmacro %}

{#- The rows of a model for the days that this attempt publishes: the day and the named `columns`, or else all. -#}
{% macro for_published_days(model, columns='') -%}
    select outcomes.attempt_id, kept.{{ (['operating_day'] + columns.split(', ')) | join(', kept.') if columns else '*' }}
    from {{ model }} as kept
    inner join {{ ref('day_outcomes') }} as outcomes on kept.operating_day = outcomes.operating_day
    where outcomes.outcome = 'published'
{%- endmacro %}

{#- Where each known day stands, given a query for the day log. Staging asks before a build and the marts after. -#}
{% macro day_states(day_changes, day_log) -%}
    select
        changes.operating_day,
        changes.has_standing_load,
        entries.attempt_id as entry_attempt_id,
        entries.log_position as entry_log_position,
        entries.outcome,
        changes.log_position > coalesce(entries.log_position, 0) as has_new_input,
        runs.attempt_id as run_attempt_id,
        runs.log_position as run_log_position,
        runs.run_number,
        runs.rulebook,
        runs.scope
    from {{ day_changes }} as changes
    left join (
        select
            operating_day,
            max(attempt_id) as attempt_id,
            max(log_position) as log_position,
            max_by(outcome, attempt_id) as outcome,
            max(case when outcome = 'published' then attempt_id end) as run_attempt_id
        from ({{ day_log }}) as day_log
        group by operating_day
    ) as entries on changes.operating_day = entries.operating_day
    left join ({{ day_log }}) as runs
        on entries.operating_day = runs.operating_day and entries.run_attempt_id = runs.attempt_id
{%- endmacro %}

{#- What the zonal runs of earlier builds lacked of other days. -#}
{% macro earlier_lacks() -%}
    {{ as_left_by_earlier_builds('run_lacks', 'attempt_id int, operating_day date, earlier_day date, need string') }}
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

{#- A join that keeps the rows of each day's latest run, and names it `runs`. -#}
{% macro in_latest_runs(rows) -%}
    inner join {{ ref('runs') }} as runs
        on {{ rows }}.attempt_id = runs.attempt_id and {{ rows }}.operating_day = runs.operating_day and runs.is_latest
{%- endmacro %}

{#- The hash of the installed rules, for a day's `family`. -#}
{% macro rules_hash_of_family() -%}
    {%- set sources, seeds = macro_sources() if execute else {}, {} -%}
    {%- for node in (graph.nodes.values() if execute else []) if node.package_name == 'ercot_settle' -%}
        {%- do sources.update({node.original_file_path | replace('\\', '/'): node.raw_code}) -%}
    {%- endfor -%}
    {%- for name in rule_seeds().split() -%}
        {%- set seed, rows = ref(name), [] -%}
        {%- set columns = adapter.get_columns_in_relation(seed) | map(attribute='name') | list if execute else [] -%}
        {%- set query %}
            select {% for column in columns %}coalesce(cast({{ column }} as string), '') as {{ column }}
            {{- '' if loop.last else ', ' }}{% endfor %} from {{ seed }}
        {% endset -%}
        {%- for row in (run_query(query).rows if columns else []) -%}{%- do rows.append(row.dict()) -%}{%- endfor -%}
        {%- do seeds.update({name: rows}) -%}
    {%- endfor -%}
    case
        when family = 'zonal' then '{{ rules_hash('zonal', sources, seeds) }}'
        else '{{ rules_hash('nodal', sources, seeds) }}'
    end
{%- endmacro %}

{#- The days on which a model's `columns` ("name type, ...") are not what their last runs kept in a history table. -#}
{% macro days_that_differ(table, model, columns, only='true') -%}
    {%- set names = 'operating_day, ' ~ modules.re.sub(' [a-z]+([(].*?[)])?(,|$)', '\\2', columns) -%}
    select operating_day
    from (
        select kept.{{ names | replace(', ', ', kept.') }}
        from ({{ as_left_by_earlier_builds(table, 'attempt_id int, operating_day date, ' ~ columns) }}) as kept
        inner join {{ ref('stg_days') }} as last_runs
            on kept.operating_day = last_runs.operating_day and kept.attempt_id = last_runs.last_run_attempt_id
        where {{ only }}
        union all
        select {{ names }} from {{ model }} where {{ only }}
    ) as then_and_now
    group by {{ names }}
    having count(*) = 1
{%- endmacro %}
