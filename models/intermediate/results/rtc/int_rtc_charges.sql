-- The 15-minute charges of co-optimization, one row for each.
{{ config(materialized='ephemeral') }}

{% set imbalances = ref('int_rtc_imbalances') %}
{% set allocations = ref('int_rtc_load_allocations') %}

{{ charge('RTxxIMBAMT', imbalances, 'rtxximbamt', 'interval service qse') }}
union all
{{ charge('RTxxOAMT', imbalances, 'rtxxoamt', 'interval service qse') }}
union all
{{ charge('RTxxTOAMT', imbalances, 'rtxxtoamt', 'interval service qse') }}
union all
{{ charge('LARTxxAMT', allocations, 'lartxxamt', 'interval service qse', where='service is not null') }}
union all
{{ charge('RTDASAMT', ref('int_rtc_derates'), 'rtdasamt', 'interval qse') }}
union all
{{ charge('LARTDASAMT', allocations, 'lartxxamt', 'interval qse', where='service is null') }}
