-- Each code that ever differed on a settled day, or that cannot be compared, at every step of its statement. All of a
-- difference is `disputable` where any item may be disputed, and elsewhere as much as the step made it worse.
{% set keys = 'operating_day, qse, statement, code' %}

with steps as (
    select
        *,
        lag(difference) over (partition by {{ keys }} order by step) as previous_difference,
        bool_or(difference <> 0 or is_latest and difference is null) over (partition by {{ keys }}) as has_differed
    from {{ ref('statement_ledger') }}
    where is_checked and operating_day in (select runs.operating_day from {{ ref('compared_runs') }} as runs)
)

select
    {{ keys }}, step, version, is_latest, kind, issued_on, deadline, is_change_only, our_amount, billed_amount, carried,
    difference,
    case
        when not is_change_only or sign(difference) * sign(previous_difference) < 0 then abs(difference)
        when previous_difference is not null and difference is not null
            then {{ as_money('greatest(abs(difference) - abs(previous_difference), 0)') }}
    end as disputable
from steps
where has_differed
