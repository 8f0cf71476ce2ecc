-- Where each code that ever differed stands now. Above zero, a difference is owed to the QSE, and is covered by
-- filings, to be filed, expired, or not known to be any of them for want of an earlier version.
{% set keys = 'operating_day, qse, statement, code' %}
{% set today = asked('today') %}

with versions as (
    select * from {{ ref('dispute_versions') }}
),

covers as (
    select * from {{ ref('filing_covers') }}
),

-- A version that agrees with an earlier run of ours, and that nobody filed against, was only resettled.
agreed as (
    select distinct {{ keys }}, step, true as is_agreed
    from (
        select {{ keys }}, step
        from versions
        inner join (select code, charge_type from {{ ref('billed_charge_types') }}) as types using (code)
        inner join {{ ref('run_daily_amounts') }} as daily using (operating_day, qse, charge_type)
        inner join {{ ref('runs') }} as runs using (attempt_id, operating_day)
        where {{ is_asked() }} and {{ is_in_time('runs.published_at') }}
        group by {{ keys }}, step, versions.billed_amount, runs.run_number
        having abs(sum(daily.amount) - versions.billed_amount) <= 0.01
    ) as by_run
),

-- A step can be disputed until its deadline. Unless the session says what day it is, it is that of the latest issue.
steps as (
    select
        versions.*,
        is_latest or is_agreed is null or filed.added_amount is not null as counts,
        coalesce(deadline >= {{ today }}, is_latest or deadline >= max(issued_on) over (partition by {{ keys }}), false)
        and step >= max(case when is_change_only then 0 else step end) over (partition by {{ keys }}) as is_open,
        case
            when difference <= 0 then 0
            when is_change_only then disputable - least(coalesce(disputable, 0), coalesce(filed.added_amount, 0))
            else disputable
        end as allowed
    from versions
    left join agreed using ({{ keys }}, step)
    left join (
        select {{ keys }}, step, sum(added_amount) as added_amount from covers
        group by {{ keys }}, step
    ) as filed using ({{ keys }}, step)
),

histories as (
    select
        {{ keys }},
        max(case when counts then difference end) as largest,
        bool_or(counts and difference <> 0) as has_differed,
        coalesce(sum(case when is_open then allowed end), 0) as allowed,
        bool_or(is_open and allowed is null) as is_unknown,
        min(case when is_open and coalesce(allowed > 0, true) then deadline end) as open_until,
        max(case when not is_open and allowed > 0 then deadline end) as expired_on,
        -- The last step on which any of the difference could be disputed.
        max(case when difference <> 0 and coalesce(disputable > 0, true) then step end) as step
    from steps
    group by {{ keys }}
),

filed as (
    select
        {{ keys }}, bool_or(is_unknown) as is_cover_unknown,
        sum(case when state = 'waiting' then covered_amount else 0 end) as waiting_amount,
        sum(case when state = 'granted' then covered_amount - denied_amount else 0 end) as granted_amount,
        sum(denied_amount) as denied_amount, sum(covered_amount) as filed_amount
    from covers
    group by {{ keys }}
),

standing as (
    select
        {{ keys }}, latest.version, latest.kind, latest.our_amount, latest.billed_amount, latest.carried,
        latest.difference, histories.largest, histories.has_differed, histories.expired_on, chance.disputable,
        coalesce(histories.open_until, chance.deadline, case when latest.difference is null then latest.deadline end)
            as deadline,
        histories.allowed, histories.is_unknown or coalesce(filed.is_cover_unknown and histories.allowed > 0, false)
            as is_unknown,
        {% for name in ['waiting', 'granted', 'denied', 'filed'] %}
            {{ as_money('coalesce(filed.' ~ name ~ '_amount, 0)') }} as {{ name }}_amount,
        {% endfor %}
        greatest(coalesce(latest.difference, 0), 0) - coalesce(filed.filed_amount, 0) as unfiled
    from histories
    inner join (
        select {{ keys }}, version, kind, our_amount, billed_amount, carried, difference, deadline from versions
        where is_latest
    ) as latest using ({{ keys }})
    left join versions as chance using ({{ keys }}, step)
    left join filed using ({{ keys }})
)

select
    {{ keys }}, version, kind, our_amount, billed_amount, carried, difference, has_differed, disputable,
    deadline, expired_on, filed_amount, waiting_amount, granted_amount, denied_amount,
    {{ as_money('case when is_unknown then 0 else least(unfiled, allowed) end') }} as to_file_amount,
    {{ as_money('case when is_unknown then 0 else unfiled - least(unfiled, allowed) end') }} as expired_amount,
    {{ as_money('case when is_unknown then unfiled else 0 end') }} as not_comparable_amount,
    {{ as_money('case when difference < 0 then difference else 0 end') }} as overpaid_amount,
    {{ as_money('case when difference is not null then greatest(largest, 0) - greatest(difference, 0) end') }}
        as recovered_amount
from standing
