-- The computed determinants of this attempt that are kept in a row each. computed_values adds those of wide rows.
{{ config(materialized='ephemeral') }}

{{ union_of({
    'core': ['int_totals'],
    'nodal': ['int_nodal_determinants'],
    'rtc': ['int_rtc_determinants'],
    'zonal': ['int_zonal_determinants'],
}) }}
