-- The published days whose loaded values, bids or SCED reports differ from those that their last run read.
{% set positions %}
    select operating_day, log_position from {{ ref('stg_days') }}
    where last_run_log_position < log_position and not is_again
    union all
    select operating_day, last_run_log_position from {{ ref('stg_days') }}
    where last_run_log_position < log_position and not is_again
{% endset %}

with values_then_and_now as (
    {{ rows_in_force('determinants', positions) }}
),

bids_then_and_now as (
    {{ rows_in_force('bids', positions) }}
),

rtc_positions as (
    select positions.*
    from ({{ positions }}) as positions
    inner join {{ ref('stg_days') }} as days on positions.operating_day = days.operating_day
    where days.family = 'rtc'
)

select operating_day
from ({{ rows_of_standing_loads('sced_runs', 'select * from rtc_positions') }}) as runs
group by operating_day, sampled_at_utc
having min(log_position) = max(log_position)
union
select operating_day
from ({{ sced_listings('select * from rtc_positions') }}) as listings
group by operating_day, determinant, resource
having min(log_position) = max(log_position)
union
select operating_day
from values_then_and_now
group by
    operating_day, hour_ending, repeated_hour, settlement_interval, determinant, qse, resource, zone, market, value
having min(log_position) = max(log_position)
union
select operating_day
from bids_then_and_now
group by operating_day, hour_ending, repeated_hour, service, qse, price, mw, link
having min(log_position) = max(log_position)
