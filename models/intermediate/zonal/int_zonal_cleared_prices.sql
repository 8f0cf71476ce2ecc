-- Protocols 6.6.3.1: MCPCxx of an auction whose price is not loaded. It is the highest accepted price, else
-- that of the same hour of the day before, which may itself have come from the day before that.
with cleared as (
    select operating_day, hour_id, service, results.highest_price as mcpc
    from {{ ref('int_zonal_auction_results') }} as results
    left join {{ ref('int_zonal_known_prices') }} as loaded using (operating_day, hour_id, service)
    where loaded.mcpc is null
),

-- A null price here is an auction that accepted nothing.
known as (
    select hours.*, prices.service, prices.mcpc
    from (
        select * from {{ ref('int_zonal_known_prices') }}
        union all
        select * from cleared
    ) as prices
    inner join {{ ref('int_zonal_hours') }} as hours on prices.hour_id = hours.hour_id
),

earlier as (
    select
        wanted.hour_id,
        wanted.service,
        known.mcpc,
        wanted.day_number - known.day_number as days_back,
        row_number() over (partition by wanted.hour_id, wanted.service order by known.operating_day desc) as steps_back
    from known as wanted
    inner join known
        on wanted.service = known.service and wanted.operating_day > known.operating_day and not known.repeated_hour
    where
        wanted.mcpc is null
        and known.hour_ending = case
            when
                wanted.hour_ending = 3 and known.operating_day <= wanted.spring_day
                and wanted.spring_day < wanted.operating_day then 2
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
