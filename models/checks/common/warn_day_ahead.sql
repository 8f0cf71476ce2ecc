-- Day-ahead payments that no day-ahead charge recovers.
with payments as (
    select
        operating_day,
        hour_id,
        service,
        family,
        bool_or(symbol = 'DAxxAMT' and (family = 'nodal' or not is_loaded)) as is_charged
    from {{ ref('int_charge_sums') }}
    where scope = 'market' and symbol in ('PCxxAMT', 'DAPCxxOAMT', 'DAxxAMT')
    group by operating_day, hour_id, service, family
    having bool_or(amount <> 0)
),

prices as (
    select * from {{ ref('int_day_ahead_prices') }}
)

select
    {{ warning(
        'no_day_ahead_charge',
        'xx has day-ahead amounts and shares, but no DAxxO from which to compute DAxxAMT.',
        'hour service', 'DAxxO'
    ) }}
from payments
where
    not is_charged and hour_id in (
        select hour_id from {{ ref('int_share_totals') }}
        where symbol = 'HLRS'
    )
union all
select
    {{ warning(
        'cost_unallocated',
        '${cost:n} of day-ahead cost is not charged, because DAxxQTOT is zero.',
        'hour service', 'DAxxQTOT'
    ) }}
from prices
where daxxqtot = 0 and cost <> 0
