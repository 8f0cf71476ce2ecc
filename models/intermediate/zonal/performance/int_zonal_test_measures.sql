-- Protocols 6.10.3.1 to 6.10.3.3: the tests of regulation, Responsive Reserve and Non-Spin. A test starts in its
-- minute 0, and ends at midnight if it has not by then.
{% set test = 'operating_day, sampled_at_utc, qse' %}

with minutes as (
    select
        {{ test }}, tests.tested, minutes.minute_id - tests.minute_id as minute_of_test, output_area, expected_area,
        {{ as_factor('tests.asked_mw') }} * 60000 as asked_area,
        max(case when minutes.minute_id = tests.minute_id - 1 then output_area end)
            over (partition by {{ test }}, tests.tested) as earlier_area
    from {{ ref('int_zonal_events') }} as tests
    inner join {{ ref('int_zonal_control_errors') }} as minutes using (operating_day, qse)
    where tests.tested is not null and output_area is not null
),

-- Each is the variance or covariance times one constant, which cancels.
moments as (
    select
        {{ test }},
        {% for name, x, y in [
            ('covariance', 'expected_area', 'output_area'),
            ('expected_variance', 'expected_area', 'expected_area'),
            ('output_variance', 'output_area', 'output_area'),
        ] %}
            {{ with_12_places(
                '(cast(count(*) as int) * sum(' ~ as_factor(x) ~ ' * ' ~ y ~ ') - '
                ~ as_factor('sum(' ~ x ~ ')') ~ ' * ' ~ as_factor('sum(' ~ y ~ ')') ~ ') * 0.0000000000001'
            ) }} as {{ name }}{{ '' if loop.last else ',' }}
        {% endfor %}  -- noqa: LT02
    from minutes
    cross join {{ ref('int_zonal_constants') }}
    where tested = 'RG' and minute_of_test >= 0 and minute_of_test < rg_test_minutes and expected_area is not null
    group by {{ test }}
),

gains as (
    select
        {{ test }}, tested,
        {{ with_12_places('abs(output_area - earlier_area - asked_area)') }}
        <= {{ with_12_places('test_error_part * abs(asked_area)') }} as is_on_target
    from minutes
    cross join {{ ref('int_zonal_constants') }}
    where
        (tested = 'RR' and minute_of_test > rr_wait_minutes and minute_of_test < rr_test_minutes)
        or (tested = 'NS' and minute_of_test > ns_wait_minutes and minute_of_test < ns_test_minutes)
)

-- c * abs(c) is the slope of output on RGEXP, times abs(covariance) / output_variance.
select
    {{ measure(
        'regulation_test', divide('covariance', 'expected_variance') ~ ' * abs(covariance)', 'output_variance',
        'sampled_at_utc'
    ) }}
from moments
union all
select
    {{ measure(
        "concat(lower(tested), '_test')", 'count(case when is_on_target then 1 end)', 'count(is_on_target)',
        'sampled_at_utc'
    ) }}
from gains
group by {{ test }}, tested
