-- The charges of this attempt that are kept in a row each, which is all but those of macros/wide_rows.sql.
{{ config(materialized='ephemeral') }}

{{ union_of({
    'core': ['int_common_charges'],
    'nodal': ['int_nodal_charges'],
    'rtc': ['int_rtc_charges'],
    'zonal': ['int_zonal_charges'],
}) }}
