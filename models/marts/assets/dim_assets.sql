with days as (
    select
        *, min(operating_day) over (partition by asset) as first_day,
        max(operating_day) over (partition by asset) as last_day
    from {{ ref('resource_days') }}
),

latest as (
    select * from days
    where operating_day = last_day
),

capacities as (
    select asset, cast(sum(capacity_mw) as decimal(18, 6)) as capacity_mw
    from ({{ asset_capacities('latest') }}) as by_owner
    group by asset
)

select
    asset, max(latest.asset_type) as asset_type, bool_or(latest.is_storage) as is_storage,
    {{ only_one('latest.owner') }} as owner, max(latest.qse) as qse, capacities.capacity_mw, latest.first_day,
    latest.last_day, case when bool_or(latest.is_named_in_file) then 'resources file' else 'names' end as asset_from
from latest
left join capacities using (asset)
group by asset, capacities.capacity_mw, latest.first_day, latest.last_day
