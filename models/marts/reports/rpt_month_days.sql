-- How each day of a month stood at each close.
select
    operating_day, closing.closed_from, closing.closed_until, closing.run_number, closing.latest_run_number,
    case
        when days.status = 'held' then 'held'
        when closing.run_number is null then 'missing'
        when closed.completeness = 'day_ahead_only' then 'day-ahead only'
        when days.status = 'waiting' then 'waiting'
        else closed.completeness
    end as status
from {{ ref('rpt_closing_runs') }} as closing
left join {{ ref('run_completeness') }} as closed using (operating_day, run_number)
full join (select operating_day, status from {{ ref('fct_days') }}) as days using (operating_day)
