{#-
  What the dbt tests read: the days of the latest build that published any, or with the var `audit: all` every day.
  The days are written into the SQL, so that an engine passes over the others. A test refers to marts alone, and names
  any other relation with `stored`, so that a build of an earlier layer does not select it.
-#}
{% macro is_audited(day='operating_day') -%}
    {%- set log = load_relation(stored('day_log')) if execute else none -%}
    {%- if setting('audit', 'all|latest', 'all or latest') == 'all' or not log -%}
        true
    {%- else -%}
        {%- set published = "from " ~ log ~ " where outcome = 'published'" -%}
        {%- set days = run_query(
            'select operating_day ' ~ published ~ ' and attempt_id = (select max(attempt_id) ' ~ published ~ ')'
        ).columns[0].values() | map('string') | sort or ['1900-01-01'] -%}
        {{ day }} between date '{{ days[0] }}' and date '{{ days[-1] }}'
        and {{ day }} in (date '{{ days | join("', date '") }}')
    {%- endif -%}
{%- endmacro %}

{% macro audited(mart) -%}
    select * from {{ ref(mart) }} where {{ is_audited() }}
{%- endmacro %}

{#- The latest run of each day, with its family of rules. -#}
{% macro audited_runs() -%}
    select runs.*, rulebooks.family, rulebooks.market_design
    from ({{ audited('fct_runs') }}) as runs
    inner join {{ stored('rulebooks', 'seed') }} as rulebooks on runs.rulebook = rulebooks.rulebook
    where runs.is_latest_run
{%- endmacro %}

{#- The charges of those runs, each with its symbol and group. -#}
{% macro audited_charges() -%}
    select charges.*, types.symbol, types.charge_group
    from ({{ audited('fct_charges') }}) as charges
    left join {{ ref('dim_charge_types') }} as types on charges.charge_type = types.charge_type
{%- endmacro %}

{#- dbt calls this for what a generic test reads. Tests of other projects, and of dimensions, are left as they are. -#}
{% macro get_where_subquery(relation) -%}
    {%- if model.package_name == 'ercot_settle' and relation.identifier.startswith('fct_')
        and relation.identifier != 'fct_performance' -%}
        {%- set condition = is_audited() -%}
        {%- if relation.identifier == 'fct_monthly_charges' -%}
            {%- set condition = modules.re.sub('([0-9]{4}-[0-9]{2})-[0-9]{2}', '\\1-01', is_audited('month')) -%}
        {%- endif -%}
        {{ return('(select * from ' ~ relation ~ ' where ' ~ condition ~ ') dbt_subquery') }}
    {%- endif -%}
    {{ return(adapter.dispatch('get_where_subquery', 'dbt')(relation)) }}
{%- endmacro %}

{% test unique_combination_of_columns(model, columns) %}
    select {{ columns | join(', ') }} from {{ model }}
    group by {{ columns | join(', ') }}
    having count(*) > 1
{% endtest %}
