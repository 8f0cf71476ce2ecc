-- Protocols 6.8.1.11: replacement reserve for local congestion is paid its bid. CSCRP comes from Section 7.
select
    operating_day,
    hour_id,
    qse,
    {{ round_to_cents('-sum(local_bid * local_award_mw)') }} as lpcrp,
    {{ round_to_cents('sum(congestion_amount)') }} as cscrp
from {{ ref('int_zonal_resource_bids') }}
where coalesce(local_award_mw, congestion_amount) is not null
group by operating_day, hour_id, qse
