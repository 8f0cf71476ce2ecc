-- Each step of a statement with its dates, and its sums over the codes that we check and over all.
{% set statement = 'operating_day, qse, statement' %}
{% set checked = 'case when is_checked then ? else 0 end' %}

with sums as (
    select
        {{ statement }}, step,
        {{ sum_if_known(checked | replace('?', 'amount')) }} as billed_total,
        {{ sum_if_known(checked | replace('?', 'our_amount')) }} as our_total,
        {{ sum_if_known(checked | replace('?', 'cash')) }} as billed_change,
        {{ sum_if_known(checked | replace('?', 'carried')) }} as carried_amount,
        {{ sum_if_known('case when is_checked then 0 else amount end') }} as unchecked_total,
        {{ sum_if_known('case when is_ancillary then cash else 0 end') }} as ancillary_cash,
        {{ sum_if_known('cash') }} as cash
    from {{ ref('statement_ledger') }}
    group by {{ statement }}, step
)

select
    steps.*,
    {% for name in [
        'billed_total', 'our_total', 'billed_change', 'carried_amount', 'unchecked_total', 'ancillary_cash',
    ] %}
        {{ as_money('case when sums.step is null then 0 else sums.' ~ name ~ ' end') }} as {{ name }},
    {% endfor %}
    coalesce(steps.net_amount, sums.cash) as invoiced_amount
from {{ ref('statement_dates') }} as steps
left join sums using ({{ statement }}, step)
