{#-
  Payments, day-ahead charges and allocations have a row for nearly every QSE, hour and service. The history keeps
  each as one wide row, with its quantities beside its amount, which takes a third of the time to write. This turns
  such rows into charges: those of the attempt for the checks, and those of the history for the marts.
-#}
{% macro charges_of_wide_rows(awards, day_ahead_charges, allocations, more_keys='') -%}
    {%- set keys = more_keys ~ ' service qse' -%}
    {{ charge('PCxxAMT', awards, 'amount', keys ~ ' market', where='not is_rtpc') }}
    union all
    {{ charge('RTPCxxAMT', awards, 'amount', keys ~ ' market', where='is_rtpc') }}
    union all
    {{ charge('DAxxAMT', day_ahead_charges, 'amount', keys, is_loaded='not is_computed') }}
    union all
    {{ charge('RTxxAMT', allocations, 'amount', keys, where=is_nodal_allocation()) }}
    union all
    {{ charge('DARTPCxxAMT', allocations, 'amount', keys, where="obligation_symbol = 'DAxxNOBL'") }}
    union all
    {{ charge('LAxx', allocations, 'amount', keys, where="obligation_symbol = 'COBxx'") }}
{%- endmacro %}

{% macro is_nodal_allocation() -%} obligation_symbol in ('xxONET', 'xxO') {%- endmacro %}
