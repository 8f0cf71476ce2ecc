-- What each version of a statement bills for the day under each code, beside ours. `difference` is zero where every
-- amount matches within a cent, and null where we do not check the code or its amount is not known.
{% set version = 'operating_day, qse, statement, version' %}

select
    {{ version }}, code, true as is_ancillary,
    bool_or(status <> 'not_computed') as is_checked, count(billed_amount) > 0 as is_billed,
    {{ as_money('case when not bool_or(is_unknown) then coalesce(sum(billed_amount), 0) end') }} as billed_amount,
    max(bill_amount) as bill_amount,
    {{ as_money('sum(our_amount)') }} as our_amount,
    {{ as_money(
        "case when bool_or(status not in ('match', 'not_computed')) or count(variance) = 0 then sum(variance) else 0 end"
    ) }} as difference
from (select *, {{ variance_status('0.01') }} as status from {{ ref('statement_variances') }}) as variances
where not is_within_a_sum
group by {{ version }}, code
union all
select
    {{ version }}, others.charge_type as code, false as is_ancillary, false as is_checked, true as is_billed,
    others.amount as billed_amount, null as bill_amount, null as our_amount, null as difference
from (
    select *, {{ version_name() }} as version_name
    from ({{ last_loaded('other_charges', 'operating_day, qse, statement, ' ~ version_name()) }}) as last_others
) as others
inner join {{ ref('statement_versions') }} using (operating_day, qse, statement, version_name)
