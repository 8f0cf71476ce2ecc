-- Protocols 6.7.1 of 2026: each QSE's day-ahead obligation at its actual load ratio share (DARUNOBL and so on). HLRS is
-- load_mwh / total_load_mwh. To stay exact, the obligation is also carried on multiplied by total_load_mwh.
{{ config(materialized='view') }}
{% set keys = 'operating_day, hour_id, service, qse' %}

with totals as (
    select * from {{ ref('int_rtc_reallocation_totals') }}
    where dapcxxqtot is not null and total_load_mwh is not null
),

shares as (
    select totals.operating_day, totals.hour_id, totals.service, shares.qse, shares.load_mwh, shares.hlrs
    from totals
    inner join {{ ref('int_load_ratio_shares') }} as shares on totals.hour_id = shares.hour_id
),

day_ahead as (
    select {{ keys }}, self_arranged_mw, daxxamt from {{ ref('int_day_ahead_charges') }}
    where family = 'rtc'
),

obligations as (
    select
        {{ keys }},
        coalesce(shares.hlrs, 0) as hlrs,
        totals.total_load_mwh,
        coalesce(day_ahead.self_arranged_mw, 0) as self_arranged_mw,
        coalesce(day_ahead.daxxamt, 0) as daxxamt,
        totals.dapcxxqtot * coalesce(shares.load_mwh, 0) as daxxnobl_times_total_load
    from shares
    full join day_ahead using ({{ keys }})
    inner join totals using (operating_day, hour_id, service)
)

select *, {{ divide('daxxnobl_times_total_load', 'total_load_mwh') }} as daxxnobl
from obligations
