-- Protocols 6.10: a period adds up the numerators and denominators of its days, and is judged before any rounding.
with periods as (
    select
        days.period, days.qse, days.resource, days.measure,
        {{ as_fraction('sum(days.numerator)') }} as numerator,
        {{ as_fraction('sum(days.denominator)') }} as denominator,
        max_by(days.threshold, days.operating_day) as threshold,
        max_by(days.passes_if, days.operating_day) as passes_if,
        min(days.operating_day) as first_day,
        max(days.operating_day) as last_day
    from {{ ref('run_performance') }} as days
    {{ in_latest_runs('days') }}
    group by days.period, days.qse, days.resource, days.measure
    having sum(days.denominator) >= max(days.least_denominator)
),

margins as (
    select *, cast(numerator as decimal(38, 24)) - threshold * denominator as margin
    from periods
)

select
    period,
    qse,
    resource,
    measure,
    {{ divide_in_mart('numerator', 'denominator') }} as value,
    threshold,
    case passes_if when '>=' then margin >= 0 when '<=' then margin <= 0 else margin < 0 end as passed,
    first_day,
    last_day
from margins
