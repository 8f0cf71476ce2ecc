-- The charges of the common models that no wide row holds, one row for each.
{{ config(materialized='ephemeral') }}

{{ charge('DAPCxxOAMT', ref('int_as_only_awards'), 'amount', 'service qse') }}
