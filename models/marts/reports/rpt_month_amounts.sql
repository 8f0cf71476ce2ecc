-- What the close has of each day, and what later runs changed.
{{ config(tags='billing') }}

select
    cast(date_trunc('month', operating_day) as date) as month, operating_day, bills.qse, bills.charge_type,
    sum(case when bills.run_number <= closing.run_number then bills.bill_amount else 0 end) as amount,
    sum(case when bills.run_number <= closing.run_number then 0 else bills.bill_amount end) as later_changes,
    sum(bills.bill_amount) as current_amount
from {{ ref('fct_bill_amounts') }} as bills
left join {{ ref('compared_runs') }} as closing using (operating_day)
where {{ is_asked(qse='bills.qse', days_before=0) }}
group by operating_day, bills.qse, bills.charge_type
