-- Protocols 6.9.1: the share behind each QSE's obligations. It is HLRS of the same hour a week earlier, and
-- under PRR602 the day's own ASLRS.
{{ config(materialized='view') }}

select operating_day, hour_id, qse, load_mwh, total_load_mwh, hlrsweek as share
from {{ ref('int_zonal_shares') }}
where hlrsweek is not null
union all
select operating_day, hour_id, qse, aslrs_mwh as load_mwh, total_aslrs_mwh as total_load_mwh, aslrs as share
from {{ ref('int_zonal_shares') }}
where aslrs is not null
