-- Every performance measure that has its inputs, with its period and its threshold.
with measured as (
    {% for kind in ['qse', 'reserve', 'test', 'resource'] %}
        {{ '' if loop.first else 'union all' }}
        select * from {{ ref('int_zonal_' ~ kind ~ '_measures') }}
    {% endfor %}
)

select
    measured.operating_day,
    case measures.period
        when 'quarter' then concat(year(measured.operating_day), '-Q', quarter(measured.operating_day))
        when 'month' then substring(cast(measured.operating_day as string), 1, 7)
        when 'day' then cast(measured.operating_day as string)
        else cast(measured.starts_at_utc as string)
    end as period,
    measured.qse,
    measured.resource,
    measured.measure,
    measured.numerator,
    measured.denominator,
    measures.passes_if,
    {{ divide('thresholds.value', 'coalesce(divisors.value, 1)') }} as threshold,
    {{ as_quantity('coalesce(leasts.value, 0)') }} as least_denominator
from measured
inner join {{ ref('zonal_measures') }} as measures on measured.measure = measures.measure
inner join {{ ref('zonal_constants') }} as thresholds on measures.threshold = thresholds.name
left join {{ ref('zonal_constants') }} as divisors on measures.divided_by = divisors.name
left join {{ ref('zonal_constants') }} as leasts on measures.least_denominator = leasts.name
where measured.numerator is not null and measured.denominator > 0
