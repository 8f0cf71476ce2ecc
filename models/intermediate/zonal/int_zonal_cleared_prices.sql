-- Protocols 6.6.3.1: MCPCxx of an auction whose price is not loaded. It is the highest accepted price, else
-- that of the same hour of the day before, which may itself have come from the day before that.
with loaded as (
    select operating_day, hour_id, substring(determinant, 5) as service, {{ wide('value') }} as mcpc
    from {{ ref('int_zonal_other_days') }}
    where determinant like 'MCPC%' and market = 'DAM'
),

cleared as (
    select operating_day, hour_id, service, results.highest_price as mcpc
    from {{ ref('int_zonal_auction_results') }} as results
    left join loaded using (operating_day, hour_id, service)
    where loaded.mcpc is null
),

latest_runs as (
    select operating_day, max(attempt_id) as attempt_id
    from ({{ as_left_by_earlier_builds('day_log', 'operating_day date, run_number int, attempt_id int') }}) as day_log
    where
        run_number is not null
        and operating_day in (select {{ add_days('cleared.operating_day', -1) }} from cleared)
        and operating_day not in (select days.operating_day from {{ ref('stg_days') }} as days)
    group by operating_day
),

published as (
    select operating_day, hour_id, service, {{ wide('kept.value') }} as mcpc
    from ({{ as_left_by_earlier_builds(
        'run_determinants',
        'attempt_id int, operating_day date, hour_id int, determinant string, service string, value decimal(28,12)'
    ) }}) as kept
    inner join latest_runs using (operating_day, attempt_id)
    left join loaded using (operating_day, hour_id, service)
    where kept.determinant like 'MCPC%' and loaded.mcpc is null
),

-- A null price here is an auction that accepted nothing.
known as (
    select prices.*, hours.hour_ending, hours.repeated_hour
    from (
        select * from loaded
        union all
        select * from cleared
        union all
        select * from published
    ) as prices
    inner join {{ ref('hours') }} as hours on prices.hour_id = hours.hour_id
),

earlier as (
    select
        wanted.hour_id,
        wanted.service,
        known.mcpc,
        {{ days_since_1970('wanted.operating_day') }} - {{ days_since_1970('known.operating_day') }} as days_back,
        row_number() over (partition by wanted.hour_id, wanted.service order by known.operating_day desc) as steps_back
    from known as wanted
    inner join {{ ref('clock_changes') }} as clocks on year(wanted.operating_day) = year(clocks.spring_day)
    inner join known
        on wanted.service = known.service and wanted.operating_day > known.operating_day and not known.repeated_hour
    where
        wanted.mcpc is null
        and known.hour_ending = case
            when
                wanted.hour_ending = 3 and known.operating_day <= clocks.spring_day
                and clocks.spring_day < wanted.operating_day then 2
            else wanted.hour_ending
        end
),

fallbacks as (
    select hour_id, service, min_by(mcpc, days_back) as mcpc
    from earlier
    where days_back = steps_back and mcpc is not null
    group by hour_id, service
)

select
    cleared.operating_day,
    hour_id,
    service,
    'DAM' as market,
    cleared.mcpc is null as is_fallback,
    coalesce(cleared.mcpc, fallbacks.mcpc) as mcpc
from cleared
left join fallbacks using (hour_id, service)
