{#-
  Which raw rows are in force at a position in the log. Staging asks this for now and for a day's last run,
  and the command asks it to count what a load changed and to show a run's inputs. The command renders this
  file without dbt, so it uses nothing of dbt's.

  `raw` maps the names of the raw tables to relations. `positions` is a query for operating_day and
  log_position. Every result carries log_position.
-#}

{#- The loads that are in the log at each position and not withdrawn. -#}
{% macro standing_loads(raw, positions) -%}
    select asked.log_position, loads.load_id
    from (select distinct log_position from ({{ positions }}) as positions) as asked
    inner join ({{ logged_loads(raw.loads) }}) as loads on loads.load_id <= asked.log_position
    where coalesce(loads.withdrawn_at > asked.log_position, true)
{%- endmacro %}

{#- Determinants or samples in force, each resource with its QSE. `only` is a condition on `determinant`. -#}
{% macro in_force(raw, kind, positions, standing_loads, only='true') -%}
    {%- set is_sample = kind == 'samples' -%}
    {%- set moment = ['sampled_at_utc'] if is_sample else ['hour_ending', 'repeated_hour', 'settlement_interval'] -%}
    {%- set place = ['resource'] if is_sample else ['resource', 'zone', 'market'] -%}
    {%- set key = ['log_position', 'operating_day', 'determinant'] + moment + place -%}
    {%- set price_key = key | reject('in', ['resource', 'zone']) | list -%}

    {#- A subquery and not a CTE, which an engine might materialize: this is nearly all of the day's rows. -#}
    {%- set standing_rows %}
        select
            covering.log_position,
            covering.is_ercots,
            stored.*,
            {{ '' if is_sample else 'case when stored.fills_gap then -1000000000 else 0 end + ' -}}
            stored.load_id as precedence
        from {{ raw[kind] }} as stored
        inner join covering
            on stored.load_id = covering.load_id and stored.operating_day = covering.operating_day
        left join lapses_by_qse as by_qse
            on
                covering.log_position = by_qse.log_position
                and stored.operating_day = by_qse.operating_day
                and stored.determinant = by_qse.determinant
                and stored.qse is not distinct from by_qse.qse
        left join lapses_by_resource as by_resource
            on
                covering.log_position = by_resource.log_position
                and stored.operating_day = by_resource.operating_day
                and stored.determinant = by_resource.determinant
                and stored.resource = by_resource.resource
                {{ '' if is_sample else 'and stored.market = by_resource.market' }}
        {% if not is_sample %}
            left join withheld
                on
                    covering.log_position = withheld.log_position
                    and stored.load_id = withheld.load_id
                    and stored.operating_day = withheld.operating_day
                    and stored.determinant = withheld.determinant
                    and coalesce(stored.qse = withheld.qse, true)
                    and coalesce(stored.market = withheld.market, true)
        {% endif %}
        where
            {{ only | replace('determinant', 'stored.determinant') }}
            {{ '' if is_sample else 'and withheld.load_id is null' }}
            and (covering.is_correction or stored.load_id >= coalesce(by_qse.before_load_id, 0))
            and stored.load_id >= coalesce(
                case when stored.qse is null then by_resource.before_load_id else by_resource.named_before_load_id end,
                0
            )
    {% endset -%}

    with positions as ({{ positions }}),

    standing_loads as ({{ standing_loads }}),

    {{ '' if is_sample else withheld_series(raw) ~ ',' }}

    covered as (
        select positions.log_position, coverage.operating_day, coverage.load_id, coverage.determinant
        from {{ raw.coverage }} as coverage
        inner join positions on coverage.operating_day = positions.operating_day
        inner join standing_loads
            on positions.log_position = standing_loads.log_position and coverage.load_id = standing_loads.load_id
        where coverage.kind = '{{ kind }}' and {{ only }}
    ),

    covering as (
        select distinct
            covered.log_position,
            covered.operating_day,
            covered.load_id,
            corrections.load_id is not null as is_correction,
            corrections.load_id is not null or not {{ is_users_layout('loads.layout') }} as is_ercots
        from covered
        inner join ({{ described_loads(raw.loads) }}) as loads on covered.load_id = loads.load_id
        left join (select distinct load_id from {{ raw.corrections }}) as corrections
            on covered.load_id = corrections.load_id
    ),

    -- Once ERCOT has corrected a price, only its latest correction counts of all that ERCOT published.
    corrected as (
        select {{ price_key | join(', ') }}, load_id as correction_load_id
        from (
            select
                covering.log_position,
                corrections.*,
                row_number() over (
                    partition by {{ price_key | join(', ') | replace('operating_day', 'covering.operating_day') }}
                    order by corrections.corrected_at desc, corrections.load_id desc
                ) as place
            from {{ raw.corrections }} as corrections
            inner join covering
                on corrections.load_id = covering.load_id and corrections.operating_day = covering.operating_day
        ) as ranked
        where place = 1
    ),

    replacements as (
        select covering.log_position, replacements.*
        from {{ raw.replacements }} as replacements
        inner join covering
            on replacements.load_id = covering.load_id and replacements.operating_day = covering.operating_day
        where replacements.kind = '{{ kind }}'
    ),

    lapses_by_qse as (
        select log_position, operating_day, determinant, qse, max(before_load_id) as before_load_id
        from replacements
        where resource is null
        group by log_position, operating_day, determinant, qse
    ),

    -- A report that names no QSE leaves standing the rows that do.
    lapses_by_resource as (
        select
            log_position, operating_day, determinant, resource, market,
            max(before_load_id) as before_load_id,
            max(case when qse is not null then before_load_id end) as named_before_load_id
        from replacements
        where resource is not null
        group by log_position, operating_day, determinant, resource, market
    ),

    -- Only a determinant that two loads cover can have two values for a key.
    contested as (
        select log_position, operating_day, determinant
        from covered
        group by log_position, operating_day, determinant
        having count(*) > 1
    ),

    winners as (
        select
            standing.{{ key | join(', standing.') }},
            standing.qse,
            max(
                case
                    when standing.is_ercots and standing.load_id <> corrected.correction_load_id then null
                    else standing.precedence
                end
            ) as precedence
        from ({{ standing_rows }}) as standing
        inner join contested using (log_position, operating_day, determinant)
        left join corrected
            on {% for column in price_key -%}
                standing.{{ column }} is not distinct from corrected.{{ column }} {{ '' if loop.last else 'and ' }}
            {%- endfor %}
        group by standing.{{ key | join(', standing.') }}, standing.qse
        having count(*) > 1
    ),

    unnamed as (
        select distinct log_position, operating_day, resource
        from ({{ standing_rows }}) as standing
        where qse is null and resource is not null
    ),

    named_twins as (
        select distinct {{ key | join(', ') }}
        from ({{ standing_rows }}) as standing
        inner join unnamed using (log_position, operating_day, resource)
        where standing.qse is not null
    ),

    listed_qses as (
        select unnamed.log_position, unnamed.operating_day, unnamed.resource, max_by(listed.qse, listed.load_id) as qse
        from unnamed
        inner join {{ raw.resources }} as listed
            on
                unnamed.resource = listed.resource
                and unnamed.operating_day >= coalesce(listed.first_day, unnamed.operating_day)
                and unnamed.operating_day <= coalesce(listed.last_day, unnamed.operating_day)
        inner join standing_loads
            on unnamed.log_position = standing_loads.log_position and listed.load_id = standing_loads.load_id
        group by unnamed.log_position, unnamed.operating_day, unnamed.resource
    ),

    reported_qses as (
        select
            unnamed.log_position, unnamed.operating_day, unnamed.resource,
            max_by(reported.qse, reported.load_id) as qse
        from unnamed
        inner join {{ raw.reported_qses }} as reported
            on unnamed.resource = reported.resource and unnamed.operating_day = reported.operating_day
        inner join standing_loads
            on unnamed.log_position = standing_loads.log_position and reported.load_id = standing_loads.load_id
        group by unnamed.log_position, unnamed.operating_day, unnamed.resource
    ),

    found_qses as (
        select log_position, operating_day, resource, coalesce(listed_qses.qse, reported_qses.qse, 'UNKNOWN') as qse
        from unnamed
        left join listed_qses using (log_position, operating_day, resource)
        left join reported_qses using (log_position, operating_day, resource)
    )

    select
        {% for column in key -%} standing.{{ column }}, {% endfor %}
        coalesce(standing.qse, found_qses.qse) as qse,
        standing.value,
        standing.precedence < 0 as fills_gap,
        standing.load_id,
        standing.line
    from ({{ standing_rows }}) as standing
    left join winners
        on {% for column in key -%} standing.{{ column }} is not distinct from winners.{{ column }} and {% endfor -%}
            standing.qse is not distinct from winners.qse
    left join named_twins
        on {% for column in key -%}
            standing.{{ column }} is not distinct from named_twins.{{ column }} {{ '' if loop.last else 'and ' }}
        {%- endfor %}
    left join found_qses
        on
            standing.log_position = found_qses.log_position
            and standing.operating_day = found_qses.operating_day
            and standing.resource = found_qses.resource
    where
        standing.precedence = coalesce(winners.precedence, standing.precedence)
        and (standing.qse is not null or named_twins.determinant is null)
{%- endmacro %}

{#- Bids in force: those of the latest load that has any for the QSE, hour and service. -#}
{% macro bids_in_force(raw, positions, standing_loads) -%}
    select log_position, operating_day, hour_ending, repeated_hour, service, qse, price, mw, link, load_id, line
    from (
        select
            positions.log_position,
            bids.*,
            max(bids.load_id) over (
                partition by
                    positions.log_position, bids.operating_day, bids.hour_ending, bids.repeated_hour,
                    bids.service, bids.qse
            ) as latest_load_id
        from {{ raw.bids }} as bids
        inner join ({{ positions }}) as positions on bids.operating_day = positions.operating_day
        inner join ({{ standing_loads }}) as standing_loads
            on positions.log_position = standing_loads.log_position and bids.load_id = standing_loads.load_id
    ) as standing
    where load_id = latest_load_id
{%- endmacro %}
