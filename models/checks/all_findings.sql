-- Every finding of this attempt, one for each cause. A day that the rules hold has gaps in its amounts, so
-- the sums that it breaks are not reported beside the cause.
with rules as (
    select * from {{ ref('rule_findings') }}
),

invariants as (
    {{ union_of({
        'core': [
            'invariant_shares_sum_to_one', 'invariant_payments_equal_price_times_quantity',
            'invariant_keys_are_unique', 'invariant_nothing_staged_is_lost', 'invariant_charges_net_to_zero',
        ],
        'nodal': ['invariant_nodal_cost_is_allocated'],
    }) }}
)

select distinct * from rules
union all
select * from invariants
where
    code in ('keys_are_unique', 'nothing_staged_is_lost')
    or operating_day not in (
        select operating_day from rules
        where severity = 'hold'
    )
