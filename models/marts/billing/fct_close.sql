-- our_amount and all the parts of a difference add up to billed_amount + accrued_amount.
{% set keys = 'operating_day, qse, statement, code' %}
{% set claimed = ['to_file', 'expired', 'waiting', 'granted', 'denied', 'overpaid'] %}

with ledger as (
    select *, sum(coalesce(cash, 0)) over (partition by {{ keys }}) as known_cash
    from {{ ref('statement_ledger') }}
    where is_ancillary
),

-- Where a version is missing and its amount is not known, what is billed is the cash that is known.
billed as (
    select
        {{ keys }}, our_amount, coalesce(billed_amount, known_cash) as billed_amount, difference,
        case
            when runs.run_number is null then 'not_settled'
            when not is_checked then 'not_computed'
            when difference is null then 'not_comparable'
            else 'within_tolerance'
        end as rest
    from ledger
    left join {{ ref('compared_runs') }} as runs using (operating_day)
    where is_latest
)

select
    operating_day, qse, statement, code as charge_type, claims.deadline, billed.our_amount,
    {% for part in parts_of_a_difference() %}
        {{ as_money(
            'coalesce(claims.' ~ part ~ '_amount, 0)' if part in claimed else
            "case when rest = '" ~ part ~ "' then billed.billed_amount - billed.our_amount - "
            ~ ('coalesce(billed.difference, 0)' if part == 'within_tolerance' else '0') ~ ' else '
            ~ ('coalesce(claims.not_comparable_amount, 0)' if part == 'not_comparable' else '0') ~ ' end'
        ) }} as {{ part }}_amount,
    {% endfor %}
    {{ as_money('billed.billed_amount') }} as billed_amount, {{ as_money(0) }} as accrued_amount
from billed
left join (
    select * from {{ ref('claims') }}
    where difference is not null
) as claims using ({{ keys }})
union all
select
    operating_day, qse, statement, code as charge_type, null as deadline, amount as our_amount,
    {% for part in parts_of_a_difference() %}
        {{ as_money(0) }} as {{ part }}_amount,
    {% endfor %}
    {{ as_money(0) }} as billed_amount, amount as accrued_amount
from {{ ref('accruals') }}
