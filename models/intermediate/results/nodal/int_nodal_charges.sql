-- The failure charges of the rulebooks nodal_2006 to nodal_2024, one row for each.
{{ config(materialized='ephemeral') }}

{{ charge('xxFQAMT', ref('int_nodal_failures'), 'xxfqamt', 'service qse') }}
union all
{{ charge('xxINFQAMT', ref('int_nodal_failures'), 'xxinfqamt', 'service qse') }}
union all
{{ charge('RxxFQAMT', ref('int_nodal_reconfigurations'), 'rxxfqamt', 'service qse market') }}
