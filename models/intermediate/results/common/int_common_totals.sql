-- The sums over all QSEs that all rulebooks share, one row for each.
{{ config(materialized='ephemeral') }}

{% set shares = ref('int_share_totals') %}
{% set prices = ref('int_day_ahead_prices') %}

{{ determinant('HLOADTOT', shares, 'total_load_mwh', '', where="symbol = 'HLRS' and is_summed") }}
union all
{{ determinant('LOADTOT', shares, 'total_load_mwh', 'interval', where="symbol = 'LRS' and is_summed") }}
union all
{{ determinant('DAxxQTOT', prices, 'daxxqtot', 'service') }}
union all
{{ determinant('DAxxPR', prices, 'daxxpr', 'service', where="scope = 'market'") }}
union all
{{ determinant('PCxxAMTTOT', ref('int_market_totals'), 'pcxxamttot', 'service market', where='not is_rtpc') }}
union all
{{ determinant('RTPCxxAMTTOT', ref('int_market_totals'), 'pcxxamttot', 'service market', where='is_rtpc') }}
