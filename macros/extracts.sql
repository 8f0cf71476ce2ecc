{#-
  Which inputs of ERCOT's extracts enter no run. A series is a day's values of one determinant, QSE and market in one
  load. Its role is `compared`, `fills_gap`, `adopted`, or `offered`: used only where the QSE has no input of its own.
  The command renders this file too, so it uses nothing of dbt's.
-#}

{#- Every series. Formats 1 and 2 kept no market and no role. -#}
{% macro series_of_extracts(raw) -%}
    select load_id, operating_day, determinant, qse, market, channel, role, replaced_load_id
    from {{ raw.extract_series }}
    union all
    select load_id, operating_day, determinant, qse, null, channel, null, null from {{ raw.extract_channels }}
{%- endmacro %}

{#- CTEs that end in `withheld`, where a null QSE or market stands for all. They read `positions` and `standing_loads`. -#}
{% macro withheld_series(raw) -%}
    series as (
        select positions.log_position, kept.*
        from ({{ series_of_extracts(raw) }}) as kept
        inner join positions on kept.operating_day = positions.operating_day
        inner join standing_loads
            on positions.log_position = standing_loads.log_position and kept.load_id = standing_loads.load_id
    ),

    own_loads as (
        select days.log_position, days.operating_day, loads.load_id
        from (select distinct log_position, operating_day from series) as days
        inner join standing_loads on days.log_position = standing_loads.log_position
        inner join ({{ described_loads(raw.loads) }}) as loads on standing_loads.load_id = loads.load_id
        where {{ is_users_layout('loads.layout') }}
    ),

    own_inputs as (
        {% for table in ['determinants', 'samples'] %}
            select distinct own_loads.log_position, stored.operating_day, stored.qse, stored.determinant
            from {{ raw[table] }} as stored
            inner join own_loads on stored.load_id = own_loads.load_id and stored.operating_day = own_loads.operating_day
            where coalesce(stored.qse, stored.resource) is not null
            {{ '' if loop.last else 'union all' }}
        {% endfor %}
    ),

    -- Metered load fills only a day without any, since the two sides may split it by different zones.
    sided as (
        select
            series.log_position, series.load_id, series.operating_day, series.determinant, series.qse, series.market,
            series.channel, series.role, series.replaced_load_id,
            bool_or(
                own_inputs.determinant is not null and series.role = 'offered'
                or series.role = 'fills_gap' and series.determinant = 'RTAML' and own_inputs.determinant = 'RTAML'
            ) is true as yields_to_own
        from series
        left join own_inputs
            on
                series.log_position = own_inputs.log_position and series.operating_day = own_inputs.operating_day
                and coalesce(series.qse = own_inputs.qse, true)
        group by
            series.log_position, series.load_id, series.operating_day, series.determinant, series.qse, series.market,
            series.channel, series.role, series.replaced_load_id
    ),

    -- The highest channel is all that ERCOT has, and a file that is loaded again takes the place of its earlier load.
    withheld as (
        select log_position, load_id, operating_day, determinant, qse, market from sided
        where yields_to_own
        union all
        select
            earlier.log_position, earlier.load_id, earlier.operating_day, earlier.determinant, later.qse, later.market
        from sided as earlier
        inner join sided as later
            on
                earlier.log_position = later.log_position and earlier.operating_day = later.operating_day
                and earlier.determinant = later.determinant
        where
            coalesce(earlier.qse = later.qse, true) and coalesce(earlier.market = later.market, true)
            and (
                earlier.load_id = later.replaced_load_id
                or earlier.channel < later.channel and later.role <> 'compared' and not later.yields_to_own
                and earlier.load_id <> later.load_id
            )
    )
{%- endmacro %}
