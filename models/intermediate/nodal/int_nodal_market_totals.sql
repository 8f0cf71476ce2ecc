-- Protocols 6.7.3: what each market bought from all QSEs.
select operating_day, hour_id, service, market, is_rtpc, sum(pcxx) as pcxxtot
from {{ ref('int_capacity_payments') }}
inner join {{ ref('int_days') }} using (operating_day, family)
where family = 'nodal' and scope = 'market'
group by operating_day, hour_id, service, market, is_rtpc
