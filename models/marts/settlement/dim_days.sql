with days as (
    select operating_day, cast(count(*) as int) as hour_count from {{ ref('hours') }}
    group by operating_day
)

select
    days.operating_day,
    cast(year(days.operating_day) as int) as year,
    cast(quarter(days.operating_day) as int) as quarter,
    cast(date_trunc('month', days.operating_day) as date) as month,
    {{ day_of_week('days.operating_day') }} as day_of_week,
    {{ day_of_week('days.operating_day') }} > 5 as is_weekend,
    days.hour_count,
    rulebooks.market_design,
    coalesce(runs.rulebook, rulebooks.rulebook) as rulebook
from days
left join {{ ref('rulebooks') }} as rulebooks on days.operating_day between rulebooks.first_day and rulebooks.last_day
left join {{ ref('runs') }} as runs on days.operating_day = runs.operating_day and runs.is_latest
