-- Protocols 6.8.1.15.2: the uninstructed factor grows with the regulation that ERCOT had to deploy.
-- Deviations are settled in intervals that have EREG, on days that have any QRS.
with days as (
    select operating_day, {{ loaded('URCBENCH') }} as benchmark_price
    from {{ ref('int_values') }}
    where symbol in ('QRS', 'URCBENCH')
    group by operating_day
    having bool_or(symbol = 'QRS')
),

regulation as (
    select
        operating_day,
        inputs.hour_id,
        inputs.settlement_interval,
        inputs.value as regulation_mwh,
        days.benchmark_price,
        {{ constant('regulation_low_mwh') }} as low_mwh,
        {{ constant('regulation_high_mwh') }} as high_mwh
    from {{ ref('int_values') }} as inputs
    inner join days using (operating_day)
    where inputs.symbol = 'EREG'
)

select
    operating_day,
    hour_id,
    settlement_interval,
    benchmark_price,  -- URCBENCH
    regulation_mwh < -low_mwh as is_regulating_down,
    regulation_mwh > low_mwh as is_regulating_up,
    {{ quotient(clamp('abs(regulation_mwh) - low_mwh', 0, 'high_mwh - low_mwh'), 'high_mwh - low_mwh') }}
        as factor  -- UF
from regulation
