-- Protects against a resettlement that bills too much or too little: the bills of all runs add up to the charges.
{% set keys = 'operating_day, qse, charge_type, market' %}

with sides as (
    select {{ keys }}, bill_amount as billed, 0 as charged from ({{ audited('fct_bill_amounts') }}) as bills
    union all
    select {{ keys }}, 0 as billed, amount as charged from ({{ audited('fct_charges') }}) as charges
)

select {{ keys }}, sum(billed) as billed, sum(charged) as charged
from sides
group by {{ keys }}
having sum(billed) <> sum(charged)
