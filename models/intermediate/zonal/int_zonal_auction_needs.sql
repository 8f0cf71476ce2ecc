-- Protocols 6.6.3.1: the hours and services that the auction clears, and the capacity that each needs.
-- It clears on days that have bids, where no awards are loaded.
{% set keys = 'operating_day, hour_id, service' %}

with arranged as (
    select {{ keys }}, {{ as_quantity('sum(self_arranged_mw)') }} as self_arranged_mw
    from {{ ref('int_zonal_self_arrangements') }}
    group by {{ keys }}
),

awarded as (
    select distinct {{ keys }}, true as is_awarded from {{ ref('int_zonal_awards') }}
    where day_ahead_mw is not null
)

select {{ keys }}, {{ with_12_places('greatest(0, planned_mw - coalesce(self_arranged_mw, 0))') }} as needed_mw
from {{ ref('int_zonal_plans') }}
left join arranged using ({{ keys }})
left join awarded using ({{ keys }})
where is_awarded is null and operating_day in (select bids.operating_day from {{ ref('int_zonal_bids') }} as bids)
