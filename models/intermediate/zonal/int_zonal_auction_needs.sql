-- Protocols 6.6.3.1: the hours and services that the auction clears, and the capacity that each needs.
-- It clears on days that have bids, where no awards are loaded.
{% set keys = 'operating_day, hour_id, service' %}

with capacity as (
    select
        {{ keys }},
        {{ as_quantity('sum(self_arranged_mw)') }} as self_arranged_mw,
        count(day_ahead_mw) as loaded_awards
    from {{ ref('int_zonal_qse_capacity') }}
    group by {{ keys }}
)

select {{ keys }}, {{ with_12_places('greatest(0, planned_mw - coalesce(self_arranged_mw, 0))') }} as needed_mw
from {{ ref('int_zonal_plans') }}
left join capacity using ({{ keys }})
where
    coalesce(loaded_awards, 0) = 0
    and operating_day in (select bids.operating_day from {{ ref('int_zonal_bids') }} as bids)
