-- The public determinants that the rulebooks nodal_2006 to nodal_2024 compute, one row for each.
{{ config(materialized='ephemeral') }}

{% set totals = ref('int_nodal_totals') %}
{% set prices = ref('int_nodal_allocation_prices') %}
{% set summed = "scope = 'market'" %}

with awards as (
    select operating_day, awards.hour_id, awards.service, awards.market, awards.is_rtpc, sum(awards.awarded_mw) as mw
    from {{ ref('int_awards') }} as awards
    inner join {{ ref('stg_days') }} as days using (operating_day)
    where days.scope = 'market' and days.family = 'nodal'
    group by operating_day, awards.hour_id, awards.service, awards.market, awards.is_rtpc
)

{{ determinant('AVGRTASIP', ref('int_nodal_imbalance_prices'), 'price', '', where='is_computed') }}
union all
{{ determinant('PCxxTOT', 'awards', 'mw', 'service market', where='not is_rtpc') }}
union all
{{ determinant('RTPCxxTOT', 'awards', 'mw', 'service market', where='is_rtpc') }}
union all
{{ determinant('xxSQTOT', totals, 'self_arranged_mw', 'service', where=summed ~ ' and nets_trades') }}
union all
{{ determinant('SAxxQTOT', totals, 'self_arranged_mw', 'service', where=summed ~ ' and not nets_trades') }}
union all
{{ determinant('xxRPTOT', totals, 'replaced_mw', 'service', where=summed ~ ' and replaced_mw <> 0') }}
union all
{{ determinant('xxFQTOT', totals, 'failed_mw', 'service', where=summed) }}
union all
{{ determinant('xxPOOL', totals, 'pool_mw', 'service') }}
union all
{{ determinant('xxCOSTTOT', totals, 'cost', 'service', where=summed) }}
union all
{{ determinant('xxQTOT', prices, 'quantity_mw', 'service', where=summed) }}
union all
{{ determinant('xxPR', prices, 'price', 'service', where='not is_loaded') }}
