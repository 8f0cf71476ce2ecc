-- In the market scope ERCOT pays out what it collects, within half a cent a row, unless a warning says why not. That
-- holds for each service and each zonal pool in an hour and, under co-optimization, for real time in each interval.
with pools as (
    select allocation, share, symbol from {{ ref('zonal_pools') }}
    union
    select allocation, share, allocation as symbol from {{ ref('zonal_pools') }}
),

sums as (
    select
        sums.operating_day, sums.hour_id, sums.family, sums.service, pools.allocation, sums.amount, sums.row_count,
        case when sums.family = 'rtc' then sums.settlement_interval end as settlement_interval,
        case
            when sums.family = 'zonal' then pools.share when sums.settlement_interval is null then 'HLRS' else 'LRS'
        end as share,
        case when sums.symbol <> pools.allocation then abs(sums.amount) else 0 end as pooled_amount,
        case when sums.settlement_interval is not null and sums.symbol not like 'LART%' then sums.amount else 0 end
            as real_time_amount
    from {{ ref('int_charge_sums') }} as sums
    left join pools on sums.symbol = pools.symbol
    where sums.scope = 'market' and (sums.family <> 'zonal' or pools.symbol is not null)
),

nets as (
    select
        operating_day, hour_id, settlement_interval, family, service, allocation, share,
        sum(amount) as net,
        sum(row_count) as row_count,
        {{ with_12_places("case family when 'rtc' then abs(sum(real_time_amount)) else sum(pooled_amount) end") }}
            as shared_amount
    from sums
    group by operating_day, hour_id, settlement_interval, family, service, allocation, share
),

-- Where loaded shares miss 1, the same part of the amount that they share may be missing. A row without an interval
-- has the worst of its hour.
share_errors as (
    select hour_id, settlement_interval, symbol as share, {{ with_12_places('max(abs(share_sum - 1))') }} as share_error
    from {{ ref('int_share_totals') }}
    where symbol = 'LRS'
    group by hour_id, settlement_interval, symbol
    union all
    select
        hour_id, null as settlement_interval, symbol as share,
        {{ with_12_places('max(abs(share_sum - 1))') }} as share_error
    from {{ ref('int_share_totals') }}
    group by hour_id, symbol
),

-- Under co-optimization the day-ahead cost is shared again. Where the obligations miss DAPCxxQTOT, the worth of
-- that gap may be missing too.
reallocations as (
    select
        cast(null as int) as hour_id, cast(null as string) as service, {{ with_12_places('null') }} as shared_amount,
        {{ with_12_places('null') }} as gap_amount
    where false
    {% call for_family('rtc') %}
        union all
        select
            hour_id, service, {{ or_null(with_12_places('abs(dapcxxqtot * daxxpr)')) }} as shared_amount,
            {{ or_null(with_12_places('abs((dapcxxqtot - obligation_mw) * daxxpr)')) }} as gap_amount
        from {{ ref('int_rtc_reallocation_totals') }}
        where total_load_mwh is not null
    {% endcall %}
),

allowed as (
    select
        nets.*,
        0.005 * nets.row_count + coalesce(reallocations.gap_amount, 0) + {{ or_null(with_12_places(
            'coalesce(share_errors.share_error, 0) * coalesce(reallocations.shared_amount, nets.shared_amount)'
        )) }} as tolerance
    from nets
    left join share_errors
        on
            nets.hour_id = share_errors.hour_id and nets.share = share_errors.share
            and nets.settlement_interval is not distinct from share_errors.settlement_interval
    left join reallocations
        on
            nets.hour_id = reallocations.hour_id and nets.service = reallocations.service
            and nets.settlement_interval is null
),

explanations as (
    select * from {{ ref('rule_findings') }}
    where code in ('no_shares', 'no_obligations', 'no_day_ahead_charge', 'cost_unallocated')
),

broken as (
    select *, {{ name_of_row('allocation') }} as charge_type from allowed
    where abs(net) > tolerance
)

select
    {{ hold(
        'charges_net_to_zero', 'The charges of {coalesce(charge_type, service, share)} net to {net}.',
        'hour interval service', '{charge_type}'
    ) }}
from broken
where not exists (
    select 1 from explanations
    where
        explanations.operating_day = broken.operating_day
        and (
            explanations.determinant = broken.share
            or (
                explanations.hour_id = broken.hour_id and explanations.service = broken.service
                and broken.settlement_interval is null
                -- Before co-optimization, real time recovers what the day-ahead charge did not.
                and (broken.family <> 'nodal' or explanations.determinant not like 'DA%')
            )
        )
)
