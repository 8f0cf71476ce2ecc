-- A day outside every rulebook is never settled as zero.
select {{ hold('no_rulebook', 'No rulebook covers {operating_day}. Check the dates in the input.') }}
from {{ ref('stg_days') }}
where rulebook is null
