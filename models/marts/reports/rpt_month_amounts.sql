-- What each close of a month has of each day, and what later runs changed.
select
    closing.month, closing.closed_from, closing.closed_until, operating_day, bills.qse, bills.charge_type,
    sum(case when bills.run_number <= closing.run_number then bills.bill_amount else 0 end) as amount,
    sum(case when bills.run_number <= closing.run_number then 0 else bills.bill_amount end) as later_changes,
    sum(bills.bill_amount) as current_amount
from {{ ref('fct_bill_amounts') }} as bills
inner join {{ ref('rpt_closing_runs') }} as closing using (operating_day)
group by closing.month, closing.closed_from, closing.closed_until, operating_day, bills.qse, bills.charge_type
