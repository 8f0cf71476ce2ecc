-- What limits the payments out of merit.
select
    operating_day, hour_id, qse, resource,
    {{ loaded('BPRP') }} as capacity_bid,
    {{ loaded('BP') }} as energy_bid,
    {{ loaded('OOMCVC') }} as capacity_cost
from {{ ref('int_values') }}
where symbol in ('BPRP', 'BP', 'OOMCVC')
group by operating_day, hour_id, qse, resource
