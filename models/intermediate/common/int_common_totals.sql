-- The sums over all QSEs that all rulebooks share, one row for each.
{{ config(materialized='ephemeral') }}

{% set shares = ref('int_share_totals') %}
{% set prices = ref('int_day_ahead_prices') %}

{{ determinant('HLOADTOT', shares, 'share_whole', '', where="symbol = 'HLRS' and not is_loaded") }}
union all
{{ determinant('LOADTOT', shares, 'share_whole', 'interval', where="symbol = 'LRS' and not is_loaded") }}
union all
{{ determinant('DAxxQTOT', prices, 'quantity_mw', 'service') }}
union all
{{ determinant('DAxxPR', prices, 'price', 'service', where="scope = 'market'") }}
