-- Protects ERCOT's neutrality: it pays out what it collects. In the market scope a service nets to zero in each hour,
-- and its real-time imbalance in each interval, as does each zonal pool: within half a cent a row, unless a warning
-- of the run says why not. Loaded shares may miss 0.001 of what they allocate. Under co-optimization an hour
-- nets to the worth of the gap between its quantities and DAxxQTOT.
{% set keys = 'operating_day, hour_key, service' %}

with runs as ({{ audited_runs() }}),

pools as (
    select allocation, share, symbol from {{ stored('zonal_pools', 'seed') }}
    union
    select allocation, share, allocation as symbol from {{ stored('zonal_pools', 'seed') }}
),

charges as (
    select
        {{ keys }},
        runs.family,
        pools.allocation,
        case when runs.family = 'rtc' then charges.settlement_interval end as settlement_interval,
        case
            when runs.family = 'zonal' then pools.share when charges.settlement_interval is null then 'HLRS' else 'LRS'
        end as share,
        charges.amount
    from ({{ audited_charges() }}) as charges
    inner join runs using (operating_day)
    left join pools on charges.symbol = pools.symbol
    where runs.scope = 'market' and (runs.family <> 'zonal' or pools.symbol is not null)
),

nets as (
    select
        {{ keys }}, family, allocation, settlement_interval, share,
        sum(amount) as net, sum(abs(amount)) as turnover, count(*) as row_count
    from charges
    group by {{ keys }}, family, allocation, settlement_interval, share
),

determinants as ({{ audited('fct_determinants') }}),

-- The hours and intervals whose shares are computed. A row without an interval needs all four.
computed_shares as (
    select hour_key, determinant as share, settlement_interval from determinants
    where determinant in ('HLRS', 'LRS')
    union
    select hour_key, determinant as share, cast(null as int) as settlement_interval from determinants
    where determinant = 'LRS'
    group by hour_key, determinant
    having count(distinct settlement_interval) = 4
),

gaps as (
    select
        {{ keys }},
        {{ cost_of(
            'max(allocations.price)', with_12_places('sum(allocations.quantity_mw) - max(determinants.value)')
        ) }} as gap_cost
    from ({{ audited('fct_cost_allocations') }}) as allocations
    inner join determinants using ({{ keys }})
    where determinants.determinant = {{ named('DAxxQTOT') }}
    group by {{ keys }}
),

explanations as (
    select * from {{ stored('run_findings') }}
    inner join {{ stored('runs') }} using (attempt_id, operating_day)
    where
        is_latest and {{ is_audited() }}
        and code in ('no_shares', 'no_obligations', 'no_day_ahead_charge', 'cost_unallocated')
),

broken as (
    select nets.*
    from nets
    left join gaps
        on nets.hour_key = gaps.hour_key and nets.service = gaps.service and nets.family = 'rtc' and nets.share = 'HLRS'
    left join computed_shares as shares
        on
            nets.hour_key = shares.hour_key and nets.share = shares.share
            and nets.settlement_interval is not distinct from shares.settlement_interval
    where abs(nets.net - coalesce(gaps.gap_cost, 0)) > 0.000002 + 0.005 * nets.row_count + case
        when shares.share is null and (nets.share = 'LRS' or (nets.family = 'zonal' and nets.share = 'HLRS'))
            then 0.001 * nets.turnover
        else 0
    end
)

select * from broken
where not exists (
    select 1 from explanations
    where
        explanations.operating_day = broken.operating_day
        and (
            (explanations.code = 'no_shares' and explanations.determinant = broken.share)
            or (
                explanations.hour_id = broken.hour_key and explanations.service = broken.service
                and broken.settlement_interval is null
                and (broken.family <> 'nodal' or explanations.determinant not like 'DA%')
            )
        )
)
