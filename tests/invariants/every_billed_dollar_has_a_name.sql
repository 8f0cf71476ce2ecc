-- Protects against a dollar of a bill that is lost: ours and the named parts of the difference are all that is billed
-- or accrued, and the close has all our charges.
{% set keys = 'operating_day, qse' %}

with closing as (
    select * from ({{ audited('fct_close') }}) as rows_of_close
),

sides as (
    select
        {{ keys }}, 'identity' as test,
        our_amount
        {% for part in parts_of_a_difference() %}
            + {{ part }}_amount
        {% endfor %}
        - billed_amount - accrued_amount as gap
    from closing
    union all
    select {{ keys }}, 'ours' as test, our_amount as gap from closing
    union all
    select {{ keys }}, 'ours' as test, -amount as gap from ({{ audited('fct_charges') }}) as charges
)

select {{ keys }}, test, sum(gap) as gap
from sides
group by {{ keys }}, test
having sum(gap) <> 0
