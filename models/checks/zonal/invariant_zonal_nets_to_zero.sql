-- Each family's payments and their allocation net to zero in each hour, within half a cent a row, unless a
-- warning says why not. Where loaded shares miss 1, the same part of the payments may be missing.
with pools as (
    select allocation, share, symbol from {{ ref('zonal_pools') }}
    union
    select allocation, share, allocation as symbol from {{ ref('zonal_pools') }}
),

nets as (
    select
        sums.operating_day,
        sums.hour_id,
        sums.service,
        pools.allocation,
        pools.share,
        sum(sums.amount) as net,
        sum(sums.row_count) as row_count,
        {{ round_to_cents(
            'sum(case when sums.symbol <> pools.allocation then abs(sums.amount) else 0 end)'
        ) }} as payments
    from {{ ref('int_charge_sums') }} as sums
    inner join pools on sums.symbol = pools.symbol
    where sums.family = 'zonal'
    group by sums.operating_day, sums.hour_id, sums.service, pools.allocation, pools.share
),

share_errors as (
    select hour_id, symbol as share, {{ with_12_places('max(abs(share_sum - 1))') }} as share_error
    from {{ ref('int_share_totals') }}
    group by hour_id, symbol
),

explanations as (
    select * from {{ ref('rule_findings') }}
    where code in ('no_shares', 'no_obligations', 'cost_unallocated')
),

broken as (
    select nets.*, {{ name_of_row('nets.allocation', 'nets.service') }} as charge_type
    from nets
    left join share_errors on nets.hour_id = share_errors.hour_id and nets.share = share_errors.share
    where abs(nets.net) > 0.005 * nets.row_count + coalesce(share_errors.share_error, 0) * nets.payments
)

select
    {{ hold('charges_net_to_zero', '{charge_type} and its payments net to {net}.', 'hour service', '{charge_type}') }}
from broken
where not exists (
    select 1 from explanations
    where
        explanations.operating_day = broken.operating_day
        and (
            explanations.determinant = broken.share
            or (explanations.hour_id = broken.hour_id and explanations.service = broken.service)
        )
)
