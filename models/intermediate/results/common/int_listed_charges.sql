-- The charges of this attempt that are kept in a row each, which is all but those of macros/wide_rows.sql.
{{ config(materialized='ephemeral') }}

{{ charge('DAPCxxOAMT', ref('int_as_only_payments'), 'dapcxxoamt', 'service qse') }}
{% for family in built_families() %}
    union all
    select * from {{ ref('int_' ~ family ~ '_charges') }}
{% endfor %}
