-- The capacity that each QSE arranged itself, traded, or sold in AS-only offers, and any day-ahead charge that was
-- loaded.
select
    operating_day, hour_id, family, service, qse,
    {{ loaded('DASAxxQ') }} as self_arranged_mw,
    {{ loaded('RTSAxxQ') }} as later_arranged_mw,
    {{ loaded('xxSQ') }} as self_supplied_mw,
    {{ loaded('xxCS xxTRSQ xxTS') }} as sold_mw,
    {{ loaded('xxCP xxTRPQ xxTP') }} as bought_mw,
    {{ loaded('DAxxOAWD') }} as as_only_mw,
    {{ loaded('DAxxAMT') }} as day_ahead_amount
from {{ ref('int_values') }}
where
    symbol in (
        'DASAxxQ', 'RTSAxxQ', 'xxSQ', 'xxCS', 'xxTRSQ', 'xxTS', 'xxCP', 'xxTRPQ', 'xxTP', 'DAxxOAWD', 'DAxxAMT'
    )
group by operating_day, hour_id, family, service, qse
