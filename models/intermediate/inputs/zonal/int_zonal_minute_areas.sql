-- Each series of samples, summed over the milliseconds of each clock minute: its mean times 60,000, which is exact.
-- A sample holds until the next. A day that has any starts from the last of the day before, or from 0.
{{ config(materialized='table') }}
{% set series = 'operating_day, symbol, qse, resource' %}

with samples as (
    select * from {{ ref('stg_samples') }}
    where market_design = 'zonal' and symbol not in ('RGTEST', 'RRTEST', 'NSTEST', 'FREQOK', 'VSSACK')
),

series_days as (
    select {{ series }}, max_by(value, at_ms) as closing_value from samples
    group by {{ series }}
),

sixty as ({{ numbers(0, 59, 'minute_of_hour') }}),

-- The start of each minute is put among the samples, so that no span crosses one.
moments as (
    select {{ series }}, at_ms, value, value as opening_value from samples
    union all
    select
        today.operating_day, today.symbol, today.qse, today.resource,
        (cast(hours.hour_id as bigint) * 60 + sixty.minute_of_hour) * 60000 as at_ms,
        null as value,
        coalesce(yesterday.closing_value, 0) as opening_value
    from series_days as today
    inner join {{ ref('int_days') }} as days on today.operating_day = days.operating_day
    inner join {{ ref('hours') }} as hours on today.operating_day = hours.operating_day
    cross join sixty
    left join series_days as yesterday
        on
            yesterday.operating_day = {{ add_days('today.operating_day', -1) }} and today.symbol = yesterday.symbol
            and today.qse is not distinct from yesterday.qse and today.resource is not distinct from yesterday.resource
),

spans as (
    select
        *,
        count(value) over (partition by {{ series }} order by at_ms) as sample_number,
        coalesce(lead(at_ms) over (partition by {{ series }} order by at_ms), at_ms - at_ms % 60000 + 60000)
        - at_ms as ms
    from moments
    inner join {{ ref('int_days') }} using (operating_day)
),

held as (
    select *, coalesce(max(value) over (partition by {{ series }}, sample_number), opening_value) as held_value
    from spans
)

select
    {{ series }},
    {{ whole_quotient('at_ms', 60000) }} as minute_id,
    {{ as_quantity('sum(' ~ as_factor('held_value') ~ ' * cast(ms as int))') }} as value
from held
group by {{ series }}, {{ whole_quotient('at_ms', 60000) }}
