-- The determinants of single resources that co-optimization computes, one row for each.
{{ config(materialized='ephemeral') }}

{{ determinant('RTxxREV', ref('int_rtc_revenues'), 'revenue', 'interval service qse resource') }}
union all
{{ determinant('RTDASCAP', ref('int_rtc_derate_caps'), 'cap', 'interval qse resource') }}
