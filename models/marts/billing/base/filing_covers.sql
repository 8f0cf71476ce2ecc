-- What each filing covers on each of its days: the difference on the last step that was issued when it was filed, less
-- what earlier filings cover, and no more than its amount. Whatever a later step repays comes off the cover first, so
-- that no claim hides behind a filing that is paid.
{% set keys = 'operating_day, qse, statement, code' %}
{% set in_order = 'partition by ' ~ keys ~ ' order by step, filed_on nulls first, filing' %}
{% set columns = keys ~ ', step, owed, repaid, filing, filed_on, amount, state' %}

with owing as (
    select *, case when difference < 0 then 0 else difference end as owed from {{ ref('dispute_versions') }}
),

steps as (
    select
        {{ keys }}, step, issued_on, owed,
        greatest(coalesce(lag(owed) over (partition by {{ keys }}, owed is null order by step) - owed, 0), 0) as repaid
    from owing
),

filings as (
    select * from {{ ref('filed_disputes') }}
),

filed as (
    select
        steps.operating_day, steps.qse, steps.statement, steps.code, filings.filing, filings.filed_on, filings.amount,
        filings.state, max(case when steps.issued_on <= filings.filed_on then steps.step else 0 end) as step
    from steps
    inner join filings
        on
            steps.qse = filings.qse and steps.code = filings.charge_type
            and steps.operating_day between filings.first_day and filings.last_day
    group by
        steps.operating_day, steps.qse, steps.statement, steps.code, filings.filing, filings.filed_on, filings.amount,
        filings.state
),

events_0 as (
    select
        {{ keys }}, step, owed, repaid, null as filing, null as filed_on, null as amount, null as state, 0 as added
    from steps
    union all
    select
        {{ keys }}, step, case when step = 0 then 0 else owed end as owed, 0 as repaid, filing, filed_on, amount, state,
        0 as added
    from filed
    left join steps using ({{ keys }}, step)
),

-- The cover is a running total of what is added and repaid, which stops at zero. What a filing adds depends on the
-- cover before it, so each pass settles one more filing of a day. An amount is spread over its days in order.
{% for pass in range(6) %}
    covers_{{ pass }} as (
        select *, {{ as_money('total - least(min(total) over (' ~ in_order ~ '), 0)') }} as cover
        from (select *, sum(added - repaid) over ({{ in_order }}) as total from events_{{ pass }}) as totals
    ),

    {% if not loop.last %}
        events_{{ pass + 1 }} as (
            select
                {{ columns }},
                {{ as_money("greatest(least(room, coalesce(
                    amount + room - sum(room) over (partition by filing order by operating_day, statement), room
                )), 0)") }} as added
            from (
                select
                    *,
                    case when state is null or owed is null then 0 else greatest(owed - cover + added, 0) end as room
                from covers_{{ pass }}
            ) as rooms
        ),
    {% endif %}
{% endfor %}

kept as (
    select
        {{ columns }}, added,
        least(added, min(cover) over from_here) as at_most,
        least(last_value(cover) over from_here, last_value(owed) over from_here) as last_cover
    from covers_5
    window from_here as ({{ in_order }} rows between current row and unbounded following)
),

-- What ERCOT repays is first what it granted, and first what was filed first.
shared as (
    select
        *,
        sum(at_most) over (
            partition by {{ keys }} order by state = 'granted' asc, filed_on desc, filing desc
        ) - at_most as before_it
    from kept
    where filing is not null
),

covered as (
    select
        {{ keys }}, step, filing, filed_on, state, owed, added,
        greatest(least(at_most, last_cover - before_it), 0) as cover
    from shared
),

-- Of a grant with exceptions, what is not yet repaid is spread over the days in order. The rest was denied.
answered as (
    select
        covered.*, filings.dispute_id, filings.status, filings.resolution, filings.answered_on,
        filings.granted_amount - sum(added - cover) over (partition by filing) + cover
        - sum(cover) over (partition by filing order by operating_day, statement) as still_granted
    from covered
    inner join (
        select filing, dispute_id, status, resolution, answered_on, granted_amount from filings
    ) as filings using (filing)
)

select
    {{ keys }}, step, filing, filed_on, state, dispute_id, status, resolution,
    {{ add_days('answered_on', 45) }} as adr_deadline,
    owed is null and state is not null as is_unknown,
    {{ as_money('added') }} as added_amount,
    {{ as_money('cover') }} as covered_amount,
    {{ as_money("case
        when state = 'denied' then cover
        when state = 'granted' and still_granted is not null then cover - greatest(least(cover, still_granted), 0)
        else 0
    end") }} as denied_amount
from answered
