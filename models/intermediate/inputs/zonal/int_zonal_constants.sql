-- The numbers in the zonal rules, as one row.
-- depends_on: {{ ref('stg_days') }}
select
    {% for name in [
        'share_days_back', 'notice_days_back', 'notice_share_steps', 'instruction_intervals', 'baseline_intervals',
        'recovery_intervals', 'baseline_hours_after', 'oom_days_back', 'availability_hours', 'control_intervals',
        'rr_wait_minutes', 'ns_wait_minutes', 'rg_test_minutes', 'rr_test_minutes', 'ns_test_minutes',
    ] %}
        cast(max(case when name = '{{ name }}' then value end) as int) as {{ name }},
    {% endfor %}
    {% for name in [
        'emergency_stack_part', 'renewable_low_part', 'renewable_high_part', 'deadband_mwh', 'deadband_part',
        'regulation_low_mwh', 'regulation_high_mwh', 'oom_few_uses', 'oom_some_uses', 'oom_few_factor',
        'oom_some_factor', 'oom_many_factor', 'oom_heat_rate', 'availability_target', 'availability_slope',
        'test_shortfall_slope', 'excess_energy_part', 'least_bid_mw', 'sce_limit_part', 'sce_limit_deviations',
        'sce_limit_mhz', 'energy_error_part', 'test_error_part', 'start_test_years', 'line_test_years',
        'carrying_test_years',
    ] %}
        max(case when name = '{{ name }}' then value end) as {{ name }}{% if not loop.last %},{% endif %}
    {% endfor %}
from {{ ref('zonal_constants') }}
