-- The loader refuses these, but a pipeline can put them in raw. A series' last sample reaches into the next day.
with series as (
    select
        operating_day,
        determinant,
        qse,
        bool_or(is_out_of_range) as has_any,
        max_by(is_out_of_range, at_ms) as is_last
    from {{ ref('stg_samples') }}
    group by operating_day, determinant, qse, resource
),

outside as (
    select operating_day, determinant, qse from {{ ref('stg_values') }}
    where is_out_of_range
    union
    select operating_day, determinant, qse from series
    where has_any
    union
    select next_day.operating_day, next_day.determinant, next_day.qse
    from series
    inner join series as next_day
        on
            next_day.operating_day = {{ add_days('series.operating_day', 1) }}
            and series.determinant = next_day.determinant
    where series.is_last and series.qse is not distinct from next_day.qse
)

select
    {{ hold(
        'out_of_range',
        '{determinant} has a value outside {minimum:n} to {maximum:n}. Load the right one, or unload it.',
        'service qse', '{determinant}'
    ) }}
from outside
inner join {{ ref('stg_day_determinants') }} using (operating_day, determinant)
