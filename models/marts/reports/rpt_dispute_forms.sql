-- What is to be filed, in the fields of ERCOT's form.
{% set group = 'qse, charge_type, statement, month' %}

with days as (
    select * from {{ ref('rpt_claim_days') }}
    where state = 'to_file'
),

sums as (
    select {{ group }}, sum(billed_amount) as billed, sum(our_amount) as ours, sum(difference) as difference from days
    group by {{ group }}
),

evidence as (
    select
        {{ group }}, min(hour_ending) as first_hour_ending, max(hour_ending) as last_hour_ending,
        string_agg(distinct cause, '; ' order by cause) filter (where has_inputs) as inputs,
        sum(variance) filter (where is_carried) as carried
    from {{ ref('rpt_differences') }}
    inner join days using (operating_day, qse, statement, charge_type)
    where status <> 'match'
    group by {{ group }}
)

select
    deadline, qse, charge_type, statement as market, month, operating_days, first_hour_ending, last_hour_ending, amount,
    'Settlement Disputes' as type,
    concat(charge_type, ' differs by $', amount, ' in ', month) as short_description,
    concat(
        'For ', operating_days, ', the ', statement, ' statements bill ', charge_type, ' of $', billed, ' to ', qse,
        '. By the Protocols we compute $', ours, ', which is $', difference, ' less.',
        if(amount <> difference, ' This dispute is for $' || amount || ' of that, which is new.', ''),
        ' A statement misprints the amount of the version before it, by $' || carried || '.',
        ' These inputs differ from our records: ' || inputs || '.',
        ' The amounts by hour are attached.'
    ) as long_description,
    cast(null as string) as contact_name, cast(null as string) as phone, cast(null as string) as email
from {{ ref('rpt_claims') }}
inner join sums using ({{ group }})
left join evidence using ({{ group }})
where state = 'to_file'
