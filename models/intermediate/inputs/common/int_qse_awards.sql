-- The awards that were loaded for a whole QSE. From nodal_2010 on, that of a SASM is RTPCxx and not PCxx.
select
    awards.operating_day, awards.hour_id, awards.family, awards.service, awards.qse, awards.market,
    awards.value as awarded_mw
from {{ ref('int_values') }} as awards
inner join {{ ref('int_days') }} as days on awards.operating_day = days.operating_day
where
    awards.symbol in ('PCxx', 'RTPCxx')
    and (awards.symbol = 'PCxx') = (awards.market = 'DAM' or days.nets_trades)
