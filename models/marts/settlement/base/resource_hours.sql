-- What each resource earned in each hour of a day's latest run. Its two markets may be on two rows. A run of format 1
-- has no MW.
select
    payments.attempt_id, payments.operating_day, payments.hour_id, runs.run_number, payments.qse, payments.service,
    payments.resource, payments.day_ahead_amount, payments.real_time_amount, payments.day_ahead_mw,
    case when payments.day_ahead_mw is not null then coalesce(payments.real_time_mw, 0) end as real_time_mw,
    payments.real_time_price,
    case when payments.day_ahead_mw is not null then coalesce(payments.buy_back_amount, 0) end as buy_back_amount
from {{ ref('run_resource_payments') }} as payments
{{ in_latest_runs('payments') }}
