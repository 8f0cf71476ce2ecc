-- A service's charges net to zero in each hour, within half a cent a row, unless a warning says why not.
with nets as (
    select operating_day, hour_id, service, sum(amount) as net, sum(row_count) as row_count
    from {{ ref('int_charge_sums') }}
    where family = 'nodal' and scope = 'market'
    group by operating_day, hour_id, service
),

explanations as (
    select * from {{ ref('rule_findings') }}
    where code = 'no_shares' or (code = 'cost_unallocated' and determinant not like 'DA%')
)

select {{ hold('charges_net_to_zero', 'The charges of xx net to {net}.', 'hour service') }}
from nets
where
    abs(net) > 0.005 * row_count
    and not exists (
        select 1 from explanations
        where
            explanations.operating_day = nets.operating_day
            and coalesce(explanations.hour_id, nets.hour_id) = nets.hour_id
            and coalesce(explanations.service, nets.service) = nets.service
    )
