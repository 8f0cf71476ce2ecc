with mentions as (
    select qse, operating_day from {{ ref('run_names') }}
    union all
    select qse, operating_day from {{ ref('run_findings') }}
    union all
    select qse, operating_day from {{ ref('statement_versions') }}
)

select qse, min(operating_day) as first_day, max(operating_day) as last_day
from mentions
where qse is not null
group by qse
