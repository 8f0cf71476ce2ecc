-- Protocols 6.6.2: LRS, each QSE's share of the load of an interval.
-- Formulas divide load_mwh by total_load_mwh themselves, so that the share's rounding reaches no amount.
{% set time = 'operating_day, hour_id, settlement_interval' %}

with metered as (
    select {{ time }}, qse, sum(load_mwh) as load_mwh
    from {{ ref('int_metered_loads') }}
    group by {{ time }}, qse
),

-- One QSE's view has no other QSE's load, so it is not summed there.
loads as (
    select
        {{ time }},
        qse,
        {{ as_quantity('case when days.floors_load and load_mwh < 0 then 0 else load_mwh end') }} as load_mwh
    from metered
    inner join {{ ref('int_days') }} as days using (operating_day)
    where days.scope = 'market'
),

totals as (
    select {{ time }}, {{ as_factor('sum(load_mwh)') }} as total_load_mwh
    from loads
    group by {{ time }}
    having sum(load_mwh) > 0
)

select
    {{ time }}, qse, load_mwh, total_load_mwh, {{ divide('load_mwh', 'total_load_mwh') }} as lrs, false as is_loaded
from loads
inner join totals using ({{ time }})
union all
select {{ time }}, qse, load_mwh, loaded.total_load_mwh, loaded.share as lrs, true as is_loaded
from {{ ref('int_loaded_shares') }} as loaded
left join totals using ({{ time }})
where settlement_interval is not null and totals.total_load_mwh is null
union all
select {{ time }}, qse, load_mwh, total_load_mwh, share as lrs, false as is_loaded
from {{ ref('int_own_load_shares') }}
where settlement_interval is not null
