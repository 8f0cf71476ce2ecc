-- A held day's findings are kept too: they are all that it shows.
select outcomes.attempt_id, findings.*
from {{ ref('all_findings') }} as findings
inner join {{ ref('day_outcomes') }} as outcomes on findings.operating_day = outcomes.operating_day
where outcomes.outcome in ('published', 'held')
