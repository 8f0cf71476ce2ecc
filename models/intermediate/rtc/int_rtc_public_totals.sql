-- The public determinants that co-optimization computes, one row for each.
{{ config(materialized='ephemeral') }}

{% set totals = ref('int_rtc_totals') %}
{% set of_a_service = "scope = 'market' and service is not null" %}

{{ determinant(
    'DAPCxxQTOT', ref('int_rtc_reallocation_totals'), 'procured_mw', 'service',
    where="scope = 'market' and share_whole is not null"
) }}
union all
{{ determinant('RTxxIMBAMTTOT', totals, 'imbalance_amount', 'interval service', where=of_a_service) }}
union all
{{ determinant('RTxxOAMTTOT', totals, 'as_only_amount', 'interval service', where=of_a_service) }}
union all
{{ determinant('RTxxTOAMTTOT', totals, 'overage_amount', 'interval service', where=of_a_service) }}
union all
{{ determinant('RTDASAMTTOT', totals, 'derate_amount', 'interval', where="scope = 'market' and service is null") }}
