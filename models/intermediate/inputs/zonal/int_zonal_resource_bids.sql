-- What each resource bid, its verified cost, and the local replacement reserve that it was awarded at its bid. The
-- congestion charge stands on a row without a resource.
select
    operating_day, hour_id, qse, resource,
    {{ loaded('BPRP') }} as capacity_bid,
    {{ loaded('OOMCVC') }} as capacity_cost,
    {{ loaded('BP') }} as energy_bid,
    {{ loaded('RPBID') }} as bid_mw,
    {{ loaded_factor('PREMUP') }} as up_premium,
    {{ loaded_factor('PREMDN') }} as down_premium,
    {{ loaded_factor('PABCRP') }} as local_bid,
    {{ loaded('LCRP') }} as local_award_mw,
    {{ loaded('CSCRP') }} as congestion_amount
from {{ ref('int_values') }}
where symbol in ('BPRP', 'OOMCVC', 'BP', 'RPBID', 'PREMUP', 'PREMDN', 'PABCRP', 'LCRP', 'CSCRP')
group by operating_day, hour_id, qse, resource
