-- Protocols 6.8.2.1: capacity instructed out of merit is paid a multiple of the zone's price, up to its own
-- bid, and no less than its verified cost.
with instructions as (
    select operating_day, hour_id, qse, resource, zone, value as instructed_mw
    from {{ ref('int_values') }}
    where symbol = 'COOMRP'
),

resources as (
    select operating_day, hour_id, qse, resource, {{ loaded('BPRP') }} as bid, {{ loaded('OOMCVC') }} as verified_cost
    from {{ ref('int_values') }}
    where symbol in ('BPRP', 'OOMCVC')
    group by operating_day, hour_id, qse, resource
),

priced as (
    select
        operating_day,
        hour_id,
        qse,
        resource,
        zone,
        instructions.instructed_mw,
        resources.bid,
        coalesce(resources.verified_cost, 0) as verified_cost,
        factors.factor,
        case
            when resources.bid is null then coalesce(prices.next_bid, prices.price)
            else coalesce(prices.price, prices.next_bid)
        end as price
    from instructions
    inner join {{ ref('int_zonal_oom_factors') }} as factors using (operating_day, qse, resource)
    left join resources using (operating_day, hour_id, qse, resource)
    left join {{ ref('int_zonal_replacement_prices') }} as prices using (operating_day, hour_id, zone)
)

select
    operating_day,
    hour_id,
    qse,
    resource,
    zone,
    -- least() passes over a null, so an absent bid sets no limit.
    {{ limited_cents(
        '-greatest(' ~ unrounded('instructed_mw * least(' ~ fine('factor * price') ~ ', ' ~ fine('bid') ~ ')') ~ ', '
        ~ unrounded('verified_cost') ~ ')',
        when='true'
    ) }} as amount,  -- PCOOMRP
    {{ lacking('instructed_mw', {'MCPCRP': 'price'}) }} as lacks
from priced
