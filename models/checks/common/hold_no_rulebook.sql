-- A day outside every rulebook is never settled as zero.
select
    {{ hold('no_rulebook', 'No rulebook covers {operating_day}. Check the dates in the input.') }}
from {{ ref('stg_days') }}
where rulebook is null and last_run_number is null
union all
select
    {{ hold(
        'no_rulebook',
        'The rulebook of the last run of {operating_day} is not in seeds/rulebooks.csv, or covers it no more. '
        ~ 'Restore it, or settle the day again with the rulebook auto.'
    ) }}
from {{ ref('stg_days') }}
where rulebook is null and last_run_number is not null
