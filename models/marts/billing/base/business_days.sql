-- Protocols 2.1 and 9.7: for each date of the nodal market, the Business Days that are counted from it, and when
-- an invoice of that date is due. The date itself is never counted.
{{ config(materialized='table') }}

with dates as (
    select {{ add_days('make_date(year(clocks.spring_day), 1, 1)', 'offsets.days') }} as calendar_day
    from {{ ref('clock_changes') }} as clocks
    cross join ({{ numbers(0, 365, 'days') }}) as offsets
    where
        year(clocks.spring_day) >= 2010
        and year({{ add_days('make_date(year(clocks.spring_day), 1, 1)', 'offsets.days') }}) = year(clocks.spring_day)
),

weekdays as (
    select
        dates.calendar_day,
        {{ day_of_week('dates.calendar_day') }} <= 5 and bool_or(holidays.closes_ercot) is not true as is_business_day,
        {{ day_of_week('dates.calendar_day') }} <= 5 and bool_or(holidays.closes_banks) is not true as is_bank_day
    from dates
    left join {{ ref('holidays') }} as holidays
        on
            month(dates.calendar_day) = holidays.month
            and day(dates.calendar_day) between holidays.first_day and holidays.last_day
            and coalesce(holidays.day_of_week = {{ day_of_week('dates.calendar_day') }}, true)
            and year(dates.calendar_day) between coalesce(holidays.first_year, 0) and coalesce(holidays.last_year, 9999)
    group by dates.calendar_day
),

numbered as (
    select
        *,
        count(case when is_business_day then 1 end) over (order by calendar_day) as business_number,
        count(case when is_bank_day then 1 end) over (order by calendar_day) as bank_number,
        min(case when is_business_day then calendar_day end) over (order by calendar_day desc) as rolled,
        min(case when is_business_day and is_bank_day then calendar_day end)
            over (order by calendar_day desc) as rolled_to_both
    from weekdays
),

business as (
    select
        business_number,
        {% for count in [2, 3, 10, 15] %}
            lead(calendar_day, {{ count }}) over (order by calendar_day) as plus_{{ count }},
        {% endfor %}
        lag(calendar_day, 20) over (order by calendar_day) as minus_20,
        lag(calendar_day, 21) over (order by calendar_day) as minus_21
    from numbered
    where is_business_day
)

select
    dates.calendar_day,
    dates.rolled,
    business.plus_2,
    business.plus_3,
    business.plus_10,
    business.plus_15,
    case when dates.is_business_day then business.minus_21 else business.minus_20 end as minus_21,
    banking.rolled_to_both as due_date,
    lead(dates.rolled_to_both) over (order by dates.calendar_day) as next_day_of_both
from numbered as dates
left join business on dates.business_number = business.business_number
left join (
    select * from numbered
    where is_bank_day
) as banking on dates.bank_number + 2 = banking.bank_number
