-- The differences on the days asked for, beyond the session's tolerance, summed by cause.
select
    cause, string_agg(distinct charge_type, ', ' order by charge_type) as charge_types, min(operating_day) as first_day,
    max(operating_day) as last_day, count(distinct operating_day) as days, count(*) as differences,
    sum(variance) as variance, bool_or(has_inputs or is_carried) as is_explained
from {{ ref('rpt_differences') }}
where abs(variance) > coalesce({{ asked('tolerance', 'decimal(28, 12)') }}, 0.01) and {{ is_asked(days_before=0) }}
group by cause
