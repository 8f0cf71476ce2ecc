-- The 15-minute charges of co-optimization, one row for each.
{{ config(materialized='ephemeral') }}

{% set imbalances = ref('int_rtc_imbalances') %}
{% set allocations = ref('int_rtc_load_allocations') %}

{{ charge('RTxxIMBAMT', imbalances, 'imbalance_amount', 'interval service qse') }}
union all
{{ charge('RTxxOAMT', imbalances, 'as_only_amount', 'interval service qse') }}
union all
{{ charge('RTxxTOAMT', imbalances, 'overage_amount', 'interval service qse') }}
union all
{{ charge('LARTxxAMT', allocations, 'amount', 'interval service qse', where='service is not null') }}
union all
{{ charge('RTDASAMT', ref('int_rtc_derates'), 'amount', 'interval qse') }}
union all
{{ charge('LARTDASAMT', allocations, 'amount', 'interval qse', where='service is null') }}
