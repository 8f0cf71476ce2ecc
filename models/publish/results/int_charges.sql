-- Every charge of this attempt.
select * from {{ ref('int_listed_charges') }}
union all
{{ charges_of_wide_rows(
    '(select *, pcxxamt as amount from ' ~ ref('int_capacity_payments') ~ ') as payments',
    '(select *, daxxamt as amount from ' ~ ref('int_day_ahead_charges') ~ ') as charges',
    ref('int_allocations')
) }}
