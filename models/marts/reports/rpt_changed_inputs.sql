-- The inputs that changed from one SAVECHANNEL of ERCOT's extracts to the next. One that a channel leaves out stands.
{% set keys = 'operating_day, hour_ending, repeated_hour, settlement_interval, '
    ~ 'determinant, qse, resource, zone, market' %}

with channels as (
    select distinct load_id, operating_day, determinant, qse, channel
    from ({{ standing_rows('extract_channels') }}) as kept
),

inputs as (
    {% for table in ['determinants', 'compared_inputs'] %}
        select stored.*, channels.channel
        from {{ source('ercot_raw', table) }} as stored
        inner join channels
            on
                stored.load_id = channels.load_id and stored.operating_day = channels.operating_day
                and stored.determinant = channels.determinant
        where coalesce(stored.qse = channels.qse, true)
        union all by name
    {% endfor %}
    {{ standing_rows('outrun_inputs') }}
),

by_channel as (
    select {{ keys }}, channel, arg_max(value, load_id) as value from inputs
    group by {{ keys }}, channel
)

select
    {{ keys }},
    lag(value) over (partition by {{ keys }} order by channel) as previous_value,
    channel,
    value
from by_channel
qualify
    channel > min(channel) over (partition by operating_day, determinant, qse)
    and value <> coalesce(previous_value, 0)
