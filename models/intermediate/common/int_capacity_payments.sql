-- Protocols 4.6.4.1 and 6.7.1: what each QSE is paid for the capacity it sold in a market.
-- From nodal_2010 on, a SASM's quantity and payment are named RTPCxx and RTPCxxAMT. Co-optimization has no SASM.
{% set keys = 'operating_day, hour_id, family, service, qse, market' %}

with resources as (
    select {{ keys }}, {{ as_quantity('sum(awarded_mw)') }} as awarded_mw
    from {{ ref('int_resource_awards') }}
    group by {{ keys }}
),

awards as (
    select
        {{ keys }},
        resources.awarded_mw as resources_mw,
        loaded.awarded_mw as loaded_mw,
        coalesce(resources.awarded_mw, loaded.awarded_mw) as pcxx
    from resources
    full join {{ ref('int_qse_awards') }} as loaded using ({{ keys }})
)

select
    {{ keys }},
    market <> 'DAM' and not days.nets_trades as is_rtpc,
    awards.resources_mw,
    awards.loaded_mw,
    awards.pcxx,
    {{ round_to_cents('-prices.mcpc * awards.pcxx', places=12) }} as pcxxamt
from awards
inner join {{ ref('int_days') }} as days using (operating_day, family)
left join {{ ref('int_capacity_prices') }} as prices using (operating_day, hour_id, family, service, market)
where market = 'DAM' or family = 'nodal'
