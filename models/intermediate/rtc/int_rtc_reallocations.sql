-- Protocols 6.7.1 of 2026: the day-ahead cost shared again by actual load, less what each QSE was charged day-ahead
-- (DARTPCRUAMT and so on). A QSE whose share is late is left out.
with late_shares as (
    select operating_day, qse, true as is_late from {{ ref('int_late_shares') }}
    where symbol = 'HLRS'
),

remainders as (
    select *, daxxnobl_times_total_load - self_arranged_mw * total_load_mwh as quantity_times_total_load
    from {{ ref('int_rtc_new_obligations') }}
),

quantities as (
    select
        *,
        case
            when self_arranged_mw = 0 then daxxnobl
            else {{ divide('quantity_times_total_load', 'total_load_mwh') }}
        end as quantity_mw
    from remainders
)

select
    operating_day, hour_id, service, qse, hlrs, daxxnobl, quantity_mw, daxxpr,
    case
        -- (DAxxNOBL - DASAxxQ) * DAxxPR - DAxxAMT, with the price as its two parts where we know them
        when daxxqtot <> 0
            then {{ prorate('cost', 'quantity_times_total_load', 'daxxqtot * totals.total_load_mwh', less='daxxamt') }}
        else {{ round_to_cents('quantity_mw * daxxpr - daxxamt', needs='daxxpr') }}
    end as dartpcxxamt
from quantities
inner join {{ ref('int_rtc_reallocation_totals') }} as totals using (operating_day, hour_id, service)
left join late_shares using (operating_day, qse)
where late_shares.is_late is null
