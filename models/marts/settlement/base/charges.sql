-- Every charge of every attempt, one row for each.
select * from {{ ref('run_listed_charges') }}
union all
{{ charges_of_wide_rows(ref('run_awards'), ref('run_day_ahead_charges'), ref('run_allocations'), 'attempt') }}
