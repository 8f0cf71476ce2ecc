-- A service's day-ahead charges net to zero in each hour, and its real-time charges in each interval, as do
-- derates: within half a cent a row, unless a warning says why not. Where loaded shares miss 1, the same
-- part of the amount allocated may be missing. Where the obligations miss DAPCxxQTOT, so may the gap's worth.
with nets as (
    select
        operating_day,
        hour_id,
        settlement_interval,
        service,
        sum(amount) as net,
        sum(row_count) as row_count,
        sum(case when symbol not like 'LART%' then amount end) as real_time_amount
    from {{ ref('int_charge_sums') }}
    where family = 'rtc' and scope = 'market'
    group by operating_day, hour_id, settlement_interval, service
),

reallocations as (
    select
        hour_id,
        service,
        {{ or_null(with_12_places('abs(dapcxxqtot * daxxpr)')) }} as amount,
        {{ or_null(with_12_places('abs((dapcxxqtot - obligation_mw) * daxxpr)')) }} as gap_amount
    from {{ ref('int_rtc_reallocation_totals') }}
    where total_load_mwh is not null
),

allocated as (
    select
        nets.*,
        {{ with_12_places('coalesce(abs(shares.share_sum - 1), 0)') }} as share_error,
        case
            when nets.settlement_interval is null then coalesce(reallocations.amount, 0)
            else {{ with_12_places('coalesce(abs(nets.real_time_amount), 0)') }}
        end as amount,
        case when nets.settlement_interval is null then coalesce(reallocations.gap_amount, 0) else 0 end as gap_amount
    from nets
    left join {{ ref('int_share_totals') }} as shares
        on nets.hour_id = shares.hour_id and nets.settlement_interval is not distinct from shares.settlement_interval
    left join reallocations on nets.hour_id = reallocations.hour_id and nets.service = reallocations.service
),

allowed as (
    select *, 0.005 * row_count + gap_amount + {{ or_null(with_12_places('share_error * amount')) }} as tolerance
    from allocated
),

explanations as (
    select
        operating_day,
        hour_id,
        service,
        coalesce(determinant = 'LRS', false) as is_real_time
    from {{ ref('rule_findings') }}
    where code in ('no_shares', 'cost_unallocated', 'no_day_ahead_charge')
)

select {{ hold('charges_net_to_zero', 'The charges net to {net}.', 'hour interval service') }}
from allowed
where
    abs(net) > tolerance
    and not exists (
        select 1 from explanations
        where
            explanations.operating_day = allowed.operating_day
            and explanations.is_real_time = (allowed.settlement_interval is not null)
            and (explanations.hour_id is null or explanations.hour_id = allowed.hour_id)
            and (explanations.service is null or explanations.service = allowed.service)
    )
