-- Protocols 6.8.1.11: replacement reserve for local congestion is paid its bid. CSCRP comes from Section 7.
select
    operating_day,
    hour_id,
    qse,
    {{ round_to_cents('-sum(bid * awarded_mw)') }} as lpcrp,
    {{ round_to_cents('sum(congestion_amount)') }} as cscrp
from {{ ref('int_zonal_local_awards') }}
group by operating_day, hour_id, qse
