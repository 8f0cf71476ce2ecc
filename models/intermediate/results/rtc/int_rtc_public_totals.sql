-- The public determinants that co-optimization computes, one row for each.
{{ config(materialized='ephemeral') }}

{% set totals = ref('int_rtc_totals') %}
{% set of_a_service = "scope = 'market' and service is not null" %}

{{ determinant(
    'DAPCxxQTOT', ref('int_rtc_reallocation_totals'), 'dapcxxqtot', 'service',
    where="scope = 'market' and total_load_mwh is not null"
) }}
union all
{{ determinant('RTxxIMBAMTTOT', totals, 'rtxximbamttot', 'interval service', where=of_a_service) }}
union all
{{ determinant('RTxxOAMTTOT', totals, 'rtxxoamttot', 'interval service', where=of_a_service) }}
union all
{{ determinant('RTxxTOAMTTOT', totals, 'rtxxtoamttot', 'interval service', where=of_a_service) }}
union all
{{ determinant('RTDASAMTTOT', totals, 'rtdasamttot', 'interval', where="scope = 'market' and service is null") }}
