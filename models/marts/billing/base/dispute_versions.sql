-- Each code that ever differed on a settled day, in every version of its statement. A version is `disputable` in it
-- if any item may be disputed, or else for as much as it made the difference worse.
{% set keys = 'operating_day, qse, statement, code' %}

with lines as (
    select * from {{ ref('statement_lines') }}
    where operating_day in (select runs.operating_day from {{ ref('runs') }} as runs)
),

codes as (
    select distinct {{ keys }} from lines
    where difference <> 0
),

differences as (
    select
        {{ keys }}, version, versions.is_latest, versions.kind, versions.deadline, versions.is_change_only,
        coalesce(lines.billed_amount, 0) as billed_amount, coalesce(lines.our_amount, 0) as our_amount,
        coalesce(lines.difference, 0) as difference,
        lag(coalesce(lines.difference, 0)) over (partition by {{ keys }} order by version) as previous_difference
    from codes
    inner join {{ ref('statement_dates') }} as versions using (operating_day, qse, statement)
    left join lines using ({{ keys }}, version)
)

select
    *,
    case
        when not is_change_only or sign(difference) * sign(previous_difference) < 0 then abs(difference)
        when previous_difference is not null
            then {{ as_money('greatest(abs(difference) - abs(previous_difference), 0)') }}
    end as disputable
from differences
