-- What each filing covers on each of its days: the difference on the last step that was issued when it was filed, less
-- what earlier filings cover, and no more than its amount. Later steps shrink the cover, and never enlarge it.
--
-- So over a code's steps and filings in order, cover = least(the cover before + what is wanted, what is owed). That is
-- the running total of what is wanted, less the most by which that total has ever passed what was owed.
{% set keys = 'operating_day, qse, statement, code' %}
{% set in_order = 'partition by ' ~ keys ~ ' order by step, filed_on nulls first, filing' %}
{% set columns = keys ~ ', step, owed, filing, filed_on, amount, state' %}

with steps as (
    select *, case when difference < 0 then 0 else difference end as owed from {{ ref('dispute_versions') }}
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
        {{ keys }}, step, owed, null as filing, null as filed_on, null as amount, null as state, 0 as wanted
    from steps
    union all
    select
        {{ keys }}, step, case when step = 0 then 0 else owed end as owed, filing, filed_on, amount, state,
        case when state is null or step = 0 then 0 else coalesce(amount, owed, 0) end as wanted
    from filed
    left join steps using ({{ keys }}, step)
),

-- An amount is spread over its days in order. That needs the cover of the filings before, so each pass settles one more
-- filing of the same days. Beyond the last pass a cover may be too small, so that a claim is listed again, never lost.
{% for pass in range(4) %}
    covers_{{ pass }} as (
        select
            *,
            {{ as_money('total + least(coalesce(min(owed - total) over (' ~ in_order ~ '), 0), 0)') }} as cover
        from (select *, sum(wanted) over ({{ in_order }}) as total from events_{{ pass }}) as totals
    ),

    rooms_{{ pass }} as (
        select *, {{ as_money('coalesce(owed - cover_before, amount)') }} as room
        from (
            select *, coalesce(lag(cover) over ({{ in_order }}), 0) as cover_before from covers_{{ pass }}
        ) as earlier
    ),

    {% if not loop.last %}
        events_{{ pass + 1 }} as (
            select
                {{ columns }},
                {{ as_money("case
                    when amount is null or state is null then wanted
                    else greatest(least(
                        room, amount + room - sum(room) over (partition by filing order by operating_day, statement)
                    ), 0)
                end") }} as wanted
            from rooms_{{ pass }}
        ),
    {% endif %}
{% endfor %}

kept as (
    select
        {{ columns }}, cover - cover_before as added,
        least(cover - cover_before, min(cover) over ({{ in_order }} rows between current row and unbounded following))
            as at_most,
        last_value(cover) over ({{ in_order }} rows between current row and unbounded following) as last_cover
    from rooms_3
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
)

select
    {{ keys }}, step, filing, shared.filed_on, shared.state, filings.dispute_id, filings.status, filings.resolution,
    {{ add_days('filings.answered_on', 45) }} as adr_deadline,
    owed is null and shared.amount is null and shared.state is not null as is_unknown,
    {{ as_money('added') }} as added_amount,
    {{ as_money('greatest(least(at_most, last_cover - before_it), 0)') }} as covered_amount
from shared
inner join (select filing, dispute_id, status, resolution, answered_on from filings) as filings using (filing)
