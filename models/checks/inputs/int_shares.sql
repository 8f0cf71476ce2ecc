-- HLRS and LRS, one row for each.
{{ config(materialized='view') }}

select
    operating_day, hour_id, cast(null as int) as settlement_interval, 'HLRS' as symbol, qse, load_mwh, total_load_mwh,
    hlrs as share, is_loaded
from {{ ref('int_load_ratio_shares') }}
union all
select
    operating_day, hour_id, settlement_interval, 'LRS' as symbol, qse, load_mwh, total_load_mwh,
    lrs as share, is_loaded
from {{ ref('int_interval_load_ratio_shares') }}
