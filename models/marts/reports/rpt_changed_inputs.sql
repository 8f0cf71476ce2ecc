-- The inputs that changed from one SAVECHANNEL of ERCOT's extracts to the next. One that a channel leaves out is gone.
{% set series = 'operating_day, determinant, qse, market' %}
{% set keys = 'operating_day, hour_ending, repeated_hour, settlement_interval, '
    ~ 'determinant, qse, resource, zone, market' %}

with kept as (
    {{ series_of_extracts(raw_relations(['extract_series', 'extract_channels'])) }}
),

inputs as (
    {% for table in ['determinants', 'compared_inputs'] %}
        select stored.*, kept.channel
        from ({{ standing_rows(table) }}) as stored
        inner join kept
            on
                stored.load_id = kept.load_id and stored.operating_day = kept.operating_day
                and stored.determinant = kept.determinant
        where coalesce(stored.qse = kept.qse, true) and coalesce(stored.market = kept.market, true)
        union all by name
    {% endfor %}
    {{ standing_rows('outrun_inputs') }}
),

by_channel as (
    select
        {{ keys }}, channel, arg_max(value, load_id) as value,
        dense_rank() over (partition by {{ series }} order by channel) as place
    from inputs
    group by {{ keys }}, channel
),

steps as (
    select {{ keys }}, place, channel, null as previous_value, value from by_channel
    union all
    select {{ keys }}, place + 1 as place, null as channel, value as previous_value, null as value from by_channel
),

paired as (
    select
        {{ keys }}, place, max(previous_value) as previous_value,
        max(max(channel)) over (partition by {{ series }}, place) as channel, max(value) as value
    from steps
    group by {{ keys }}, place
)

select {{ keys }}, previous_value, channel, value
from paired
where place > 1 and channel is not null and coalesce(value, 0) <> coalesce(previous_value, 0)
