-- Protocols 6.7.3: what each market bought from all QSEs, and what it paid them.
select operating_day, hour_id, family, service, market, is_rtpc, sum(pcxx) as pcxxtot, sum(pcxxamt) as pcxxamttot
from {{ ref('int_capacity_payments') }}
inner join {{ ref('int_days') }} using (operating_day, family)
where scope = 'market'
group by operating_day, hour_id, family, service, market, is_rtpc
