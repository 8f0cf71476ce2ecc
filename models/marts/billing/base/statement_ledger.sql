-- Each code of a statement at every step. `amount` is the step's own, or what a later statement prints of it. `cash` is
-- what it billed. Where a statement prints another amount for the one before than that one had, ERCOT billed from the
-- wrong base: `carried` sums those breaks, and amount + carried is what was really billed. Null is not known.
{% set keys = 'operating_day, qse, statement, code' %}

with lines as (
    select * from {{ ref('statement_lines') }}
),

printed as (
    select * from {{ ref('printed_amounts') }}
),

codes as (
    select {{ keys }}, bool_or(is_ancillary) as is_ancillary, bool_or(is_checked) as is_checked from lines
    group by {{ keys }}
),

reprinted as (
    select {{ keys }}, printed_channel as channel, min_by(amount, own_channel) as amount
    from printed
    where printed_channel < own_channel and amount is not null
    group by {{ keys }}, printed_channel
),

steps as (
    select
        {{ keys }}, codes.is_ancillary, codes.is_checked, steps.step, steps.version, steps.version_name,
        steps.is_latest, steps.kind, channel, steps.issued_on, steps.deadline, steps.is_change_only,
        lag(channel) over (partition by {{ keys }} order by steps.step) as channel_before,
        coalesce(next_lines.our_amount, 0) as our_amount,
        case when next_lines.is_billed is null then 0 else next_lines.billed_amount end as next_amount,
        coalesce(next_lines.difference, 0) as next_difference,
        case when steps.version is not null then next_lines.bill_amount end as bill_amount,
        -- A table that a user typed may leave a code out. ERCOT's own statement has them all.
        coalesce(steps.version is null or steps.is_batch_date or next_lines.is_billed, false) as is_stated,
        coalesce(steps.is_batch_date and next_lines.is_billed is not true, false) as is_left_off,
        reprinted.amount as reprinted_amount
    from codes
    inner join {{ ref('statement_dates') }} as steps using (operating_day, qse, statement)
    left join (
        select {{ keys }}, version as next_version, is_billed, billed_amount, bill_amount, our_amount, difference
        from lines
    ) as next_lines using ({{ keys }}, next_version)
    left join reprinted using ({{ keys }}, channel)
),

amounts as (
    select
        steps.*,
        case when version is null then reprinted_amount else next_amount end as amount,
        coalesce(own.printed_bill, steps.bill_amount) as printed_bill,
        earlier.printed_before
    from steps
    left join (
        select {{ keys }}, version_name, printed_channel as channel, bill_amount as printed_bill from printed
    ) as own using ({{ keys }}, version_name, channel)
    left join (
        select {{ keys }}, version_name, printed_channel as channel_before, amount as printed_before from printed
    ) as earlier using ({{ keys }}, version_name, channel_before)
),

breaks as (
    select
        *,
        coalesce(
            printed_bill, amount - case when step = 1 then 0 else lag(amount) over earlier end,
            case when is_left_off then 0 end
        ) as cash,
        coalesce(-printed_before + lag(case when is_stated then amount end) over earlier, 0) as break_amount
    from amounts
    window earlier as (partition by {{ keys }} order by step)
),

carrying as (
    select *, sum(break_amount) over (partition by {{ keys }} order by step) as carried from breaks
)

select
    {{ keys }}, is_ancillary, is_checked, step, version, is_latest, kind, issued_on, deadline, is_change_only,
    {{ as_money('our_amount') }} as our_amount, {{ as_money('amount') }} as amount, {{ as_money('cash') }} as cash,
    {{ as_money('carried') }} as carried, {{ as_money('amount + carried') }} as billed_amount,
    {{ as_money("carried + case
        when not is_checked or amount is null then null
        when amount = next_amount then next_difference
        when abs(amount - our_amount) > 0.01 then amount - our_amount
        else 0
    end") }} as difference
from carrying
