-- The determinants of single resources that co-optimization computes, one row for each.
{{ config(materialized='ephemeral') }}

{{ determinant('RTxxREV', ref('int_rtc_revenues'), 'rtxxrev', 'interval service qse resource') }}
union all
{{ determinant('RTDASCAP', ref('int_rtc_derate_caps'), 'rtdascap', 'interval qse resource') }}
