-- What each resource's award earns. It is rounded for the resource, so the sum may miss PCxxAMT by cents.
{{ config(materialized='view') }}

select
    operating_day,
    hour_id,
    service,
    awards.qse,
    awards.resource,
    market,
    awards.awarded_mw,
    prices.mcpc,
    {{ round_to_cents('-prices.mcpc * awards.awarded_mw', places=12) }} as amount
from {{ ref('int_resource_awards') }} as awards
inner join {{ ref('int_capacity_prices') }} as prices using (operating_day, hour_id, family, service, market)
where market = 'DAM' or family = 'nodal'
