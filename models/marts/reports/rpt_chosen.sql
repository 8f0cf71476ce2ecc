-- The resources that the session asks for on each of its days, with what they earned.
{{ config(tags='assets') }}

select
    days.* replace (coalesce(earned.qse, days.qse) as qse), earned.day_ahead_revenue, earned.real_time_revenue
from {{ ref('resource_days') }} as days
left join {{ ref('resource_earnings') }} as earned
    on days.operating_day = earned.operating_day and days.resource = earned.resource and earned.is_latest
where
    days.is_in_service and {{ is_chosen('days') }}
    and {{ is_asked('days.operating_day', 'coalesce(earned.qse, days.qse)', days_before=0) }}
