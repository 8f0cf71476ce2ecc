-- The baselines of balancing-up load that were loaded, and its bid.
select
    operating_day, qse,
    {{ loaded('AIML') }} as baseline_mw,
    {{ loaded('BULBASE') }} as control_baseline_mw,
    {{ loaded('BULBID') }} as bid_mw
from {{ ref('int_values') }}
where symbol in ('AIML', 'BULBASE', 'BULBID')
group by operating_day, qse
