-- The charges of this attempt that are kept in a row each, which is all but those of macros/wide_rows.sql.
{{ config(materialized='ephemeral') }}

{{ charge('DAPCxxOAMT', ref('int_as_only_awards'), 'amount', 'service qse') }}
{% for family, model in [
    ('nodal', 'int_nodal_charges'), ('rtc', 'int_rtc_charges'), ('zonal', 'int_zonal_charges'),
] if family in built_families() %}
    union all
    select * from {{ ref(model) }}
{% endfor %}
