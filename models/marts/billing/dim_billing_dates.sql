with schedule as (
    select schedule.*, issue.plus_10, issue.plus_15, issue.minus_21
    from {{ ref('billing_schedule') }} as schedule
    {{ counted_from('schedule.issued_on', 'issue') }}
),

-- Protocols 9.14.2. The calendar's date for the final, or else for the initial, is the last for both.
disputes as (
    select
        operating_day, concat(kind, '_dispute') as event, dispute_date as printed_date, plus_10 as computed_date
    from schedule
    where kind in ('dam', 'rtm_true_up')
    union all
    select
        operating_day,
        'rtm_dispute' as event,
        coalesce(
            max(case when kind = 'rtm_final' then dispute_date end),
            max(case when kind = 'rtm_initial' then dispute_date end)
        ) as printed_date,
        max(case when kind = 'rtm_true_up' then minus_21 end) as computed_date
    from schedule
    group by operating_day
    union all
    select operating_day, 'rtm_dispute_for_final' as event, null as printed_date, plus_15 as computed_date
    from schedule
    where kind = 'rtm_initial'
)

select operating_day, kind as event, issued_on as date, issued_source as source from schedule
union all
select operating_day, concat(kind, '_due') as event, due_date as date, due_source as source from schedule
union all
select operating_day, concat(kind, '_payout') as event, payout_date as date, payout_source as source from schedule
union all
select
    operating_day, event, coalesce(printed_date, computed_date) as date,
    case when printed_date is null then 'computed' else 'calendar' end as source
from disputes
