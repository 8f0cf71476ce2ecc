-- Protocols 4.6.4.1 and 6.7.1: what each QSE is paid for the capacity it sold in a market.
-- From nodal_2010 on, a SASM's quantity and payment are named RTPCxx and RTPCxxAMT.
with quantities as (
    select
        operating_day,
        hour_id,
        family,
        service,
        qse,
        market,
        {{ loaded('PCxxR') }} as resources_mw,
        {{ loaded('PCxx') }} as loaded_pc_mw,
        {{ loaded('RTPCxx') }} as loaded_rtpc_mw
    from {{ ref('int_values') }}
    where symbol in ('PCxxR', 'PCxx', 'RTPCxx')
    group by operating_day, hour_id, family, service, qse, market
),

classified as (
    select
        quantities.*,
        quantities.market <> 'DAM' and not days.nets_trades as is_rtpc
    from quantities
    inner join {{ ref('stg_days') }} as days using (operating_day)
    where quantities.market = 'DAM' or quantities.family = 'nodal'
),

awards as (
    select
        *,
        case when is_rtpc then loaded_rtpc_mw else loaded_pc_mw end as loaded_mw
    from classified
)

select
    operating_day,
    hour_id,
    awards.family,
    service,
    awards.qse,
    market,
    awards.is_rtpc,
    awards.resources_mw,
    awards.loaded_mw,
    coalesce(awards.resources_mw, awards.loaded_mw) as awarded_mw,  -- PCxx, RTPCxx
    {{ cents_of_product('-prices.mcpc * coalesce(awards.resources_mw, awards.loaded_mw)') }}
        as amount  -- PCxxAMT, RTPCxxAMT
from awards
left join {{ ref('int_prices') }} as prices using (operating_day, hour_id, service, market)
where coalesce(awards.resources_mw, awards.loaded_mw) is not null
