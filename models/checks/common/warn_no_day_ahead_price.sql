-- In one QSE's view: DAxxAMT is left out, and so is the charge that subtracts it.
with unpriced as (
    select
        operating_day,
        charges.hour_id,
        charges.service,
        case days.family when 'rtc' then {{ named('DARTPCxxAMT') }} else {{ named('RTxxAMT') }} end as later_charge
    from {{ ref('int_day_ahead_charges') }} as charges
    inner join {{ ref('stg_days') }} as days using (operating_day)
    where days.scope = 'qse' and charges.daxxamt is null and charges.daxxq <> 0
)

select
    {{ warning(
        'missing_totals',
        'DAxxAMT and {later_charge} are left out in {count(distinct hour_id)} of the hours. They need DAxxPR.',
        'service', 'DAxxPR'
    ) }}
from unpriced
group by operating_day, service, later_charge
