-- Protocols 6.7.2 (6.7.3 since NPRR1149): what a QSE is charged for capacity that failed or was infeasible.
with quantities as (
    select operating_day, hour_id, service, qse, {{ with_12_places('failed_mw') }} as failed_mw, infeasible_mw
    from {{ ref('int_nodal_positions') }}
    where failed_mw <> 0 or infeasible_mw <> 0
    union all
    select operating_day, hour_id, service, qse, {{ with_12_places('rxxfq') }} as failed_mw, 0 as infeasible_mw
    from {{ ref('int_nodal_reconfigurations') }}
    where is_failure
    union all
    select operating_day, hour_id, service, qse, txxfq as failed_mw, 0 as infeasible_mw
    from {{ ref('int_nodal_telemetered_failures') }}
),

failures as (
    select
        operating_day,
        hour_id,
        service,
        qse,
        -- xxFQ, with RxxFQ under nodal_2010 and TxxFQ under nodal_2024
        {{ with_12_places('sum(failed_mw)') }} as failed_mw,
        {{ as_quantity('sum(infeasible_mw)') }} as infeasible_mw
    from quantities
    group by operating_day, hour_id, service, qse
    having sum(failed_mw) <> 0 or sum(infeasible_mw) <> 0
),

prices as (
    select
        operating_day,
        hour_id,
        service,
        {{ with_12_places('max(mcpc)') }} as top_price,
        max(case when market = 'DAM' then mcpc end) as day_ahead_price
    from {{ ref('int_capacity_prices') }}
    group by operating_day, hour_id, service
)

select
    operating_day,
    hour_id,
    service,
    failures.qse,
    failures.failed_mw,
    failures.infeasible_mw,
    prices.day_ahead_price,
    days.uses_telemetry and imbalance.avgrtasip is null as lacks_imbalance_price,
    case
        when failures.failed_mw <> 0
            then {{ round_to_cents('greatest(prices.top_price, imbalance.avgrtasip) * failures.failed_mw') }}
    end as xxfqamt,  -- Only nodal_2024 has an AVGRTASIP.
    case
        when failures.infeasible_mw <> 0 then {{ round_to_cents('prices.day_ahead_price * failures.infeasible_mw') }}
    end as xxinfqamt
from failures
inner join {{ ref('int_days') }} as days using (operating_day)
left join prices using (operating_day, hour_id, service)
left join {{ ref('int_nodal_imbalance_prices') }} as imbalance using (operating_day, hour_id)
