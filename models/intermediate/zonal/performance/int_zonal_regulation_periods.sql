-- Protocols 6.10.5.3: whether a regulating QSE's mean SCE is within its limit in each clock ten minutes. The limit is
-- SCELIM, else the system's limit times the root of the QSE's part of regulation. Squares are compared.
{% set period = whole_quotient('minute_id', 10) %}

with periods as (
    select operating_day, hour_id, {{ period }} as period_id, qse, {{ as_factor('abs(sum(sce_area))') }} as sce_area
    from {{ ref('int_zonal_judged_minutes') }}
    where judged_on = 'RG' and sce_area is not null
    group by operating_day, hour_id, {{ period }}, qse
    having count(*) = 10
),

biases as (
    select {{ period }} as period_id, {{ as_factor('abs(sum(bias_area))') }} as bias_area
    from {{ ref('int_zonal_bias_minutes') }}
    group by {{ period }}
),

parts as (
    select
        operating_day, hour_id, qse,
        {{ divide('sum(xxresp)', 'sum(sum(xxresp)) over (partition by hour_id)') }} as part
    from {{ ref('int_zonal_responsibilities') }}
    where service in ('RU', 'RD')
    group by operating_day, hour_id, qse
),

limits as (
    select operating_day, hour_id, qse, sce_limit_mw from {{ ref('int_zonal_qse_capacity') }}
    where sce_limit_mw is not null
),

-- Both sides are taken 100 times, so that the system's limit has no more than 12 places.
ratios as (
    select
        operating_day, hour_id, period_id, qse, sce_area, bias_area, sce_limit_mw, part,
        cast(least(2, {{ divide(
            '100 * sce_area', as_quantity('0.1 * sce_limit_part * sce_limit_deviations * sce_limit_mhz') ~ ' * bias_area'
        ) }}) as decimal(19, 12)) as of_system_limit
    from periods
    inner join parts using (operating_day, hour_id, qse)
    left join limits using (operating_day, hour_id, qse)
    left join biases using (period_id)
    cross join {{ ref('int_zonal_constants') }}
)

-- The two quotients have 12 places, and a difference that their rounding explains is a tie.
select
    operating_day, hour_id, period_id, qse,
    case
        when sce_limit_mw is not null then sce_area <= {{ as_factor('sce_limit_mw') }} * 600000
        when bias_area = 0 then sce_area = 0
        else {{ with_12_places('of_system_limit * of_system_limit') }} <= part + 0.000000000002
    end as is_within
from ratios
where coalesce(sce_limit_mw, bias_area) is not null
