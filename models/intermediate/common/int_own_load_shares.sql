-- Protocols 6.6.2 in one QSE's view: where its share is not loaded, it is the QSE's load over ERCOT's total. A row
-- without an interval is of the hour, whose total is loaded or else the sum of its four intervals.
{% set time = 'operating_day, hour_id, settlement_interval' %}

with days as (
    select operating_day, floors_load from {{ ref('int_days') }}
    where scope = 'qse'
),

totals as (
    select {{ time }}, total_load_mwh from {{ ref('int_loaded_total_loads') }}
    union all
    select operating_day, hour_id, null as settlement_interval, {{ as_factor('sum(total_load_mwh)') }} as total_load_mwh
    from {{ ref('int_loaded_total_loads') }}
    group by operating_day, hour_id
    having count(*) = 4 and count(settlement_interval) = 4
),

metered as (
    select {{ time }}, qse, load_mwh from {{ ref('int_metered_loads') }}
    inner join days using (operating_day)
),

-- Interval 0 is the hour. A QSE with any load on the day has none where it is absent.
terms as (
    select operating_day, hour_id, settlement_interval as place, qse, load_mwh, null as loaded_total_mwh from metered
    union all
    select operating_day, hour_id, 0 as place, qse, load_mwh, null as loaded_total_mwh from metered
    union all
    select
        operating_day, hour_id, coalesce(settlement_interval, 0) as place, qse, 0 as load_mwh,
        null as loaded_total_mwh
    from totals
    inner join (select distinct operating_day, qse from metered) as qses using (operating_day)
    union all
    select
        operating_day, hour_id, coalesce(settlement_interval, 0) as place, qse, 0 as load_mwh,
        total_load_mwh as loaded_total_mwh
    from {{ ref('int_loaded_shares') }}
    inner join days using (operating_day)
),

loads as (
    select
        operating_day, hour_id, place, qse,
        {{ as_quantity('case when floors_load and sum(load_mwh) < 0 then 0 else sum(load_mwh) end') }} as load_mwh,
        count(loaded_total_mwh) > 0 as is_loaded,
        {{ as_factor('max(max(loaded_total_mwh)) over (partition by hour_id, place)') }} as loaded_total_mwh
    from terms
    inner join days using (operating_day)
    group by operating_day, hour_id, place, qse, floors_load
),

shares as (
    select loads.*, totals.settlement_interval, total_load_mwh, {{ divide('load_mwh', 'total_load_mwh') }} as share
    from loads
    inner join totals on loads.hour_id = totals.hour_id and loads.place = coalesce(totals.settlement_interval, 0)
    where total_load_mwh > 0 and not is_loaded
)

-- The shares of an hour have one total. So beside another QSE's loaded share, this one is put in its terms.
select
    {{ time }}, qse, share,
    case when loaded_total_mwh is null then load_mwh else try_cast(share * loaded_total_mwh as decimal(18, 6)) end
        as load_mwh,
    coalesce(loaded_total_mwh, total_load_mwh) as total_load_mwh
from shares
