-- The failure charges of the rulebooks nodal_2006 to nodal_2024, one row for each.
{{ config(materialized='ephemeral') }}

{{ charge('xxFQAMT', ref('int_nodal_failures'), 'failure_amount', 'service qse') }}
union all
{{ charge('xxINFQAMT', ref('int_nodal_failures'), 'infeasible_amount', 'service qse') }}
union all
{{ charge('RxxFQAMT', ref('int_nodal_reconfigurations'), 'amount', 'service qse market') }}
