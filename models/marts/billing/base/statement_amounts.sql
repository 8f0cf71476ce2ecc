-- The amounts of every version of every statement. A bill amount, such as PCRUBILLAMT, is added to what the versions
-- before it billed, and stands as the day's charge. Beside the charge itself it is left out.
{% set statement = 'operating_day, qse, statement' %}
{% set time = 'hour_ending, repeated_hour, settlement_interval' %}

with versions as (
    select * from {{ ref('statement_versions') }}
),

ranked as (
    select
        {{ statement }}, versions.version, versions.is_latest, copies.is_statement_given, copies.code, {{ time }},
        copies.amount, copies.load_id,
        rank() over (
            partition by {{ statement }}, versions.version, code, {{ time }} order by copies.load_id desc
        ) as place
    from {{ ref('statement_copies') }} as copies
    inner join versions using ({{ statement }}, version_name, dated, copy_id)
    where copies.code is not null
),

amounts as (
    select ranked.*, bills.charge_type as bill_of
    from ranked
    left join {{ ref('billed_charge_types') }} as bills on ranked.code = bills.code and bills.is_bill_amount
    where ranked.place = 1
),

-- Each charge that is ever billed as a change. A stretch of versions begins with one that has the charge itself.
daily as (
    select
        {{ statement }}, version, is_latest, coalesce(bill_of, code) as charge_type,
        bool_or(is_statement_given) as is_statement_given, max(load_id) as load_id,
        sum(case when bill_of is null then amount end) as whole_amount, sum(amount) as bill_amount,
        count(sum(case when bill_of is null then amount end))
            over (partition by {{ statement }}, coalesce(bill_of, code) order by version) as stretch
    from amounts
    where coalesce(bill_of, code) in (select billed.bill_of from amounts as billed)
    group by {{ statement }}, version, is_latest, coalesce(bill_of, code)
),

-- Where the first version is not known to be loaded, our run before the latest stands for what was billed before.
earlier_amounts as (
    select operating_day, qse, versions.statement, bills.charge_type, sum(bills.previous_amount) as amount
    from {{ ref('fct_bill_amounts') }} as bills
    inner join (
        select * from versions
        where version = 1
    ) as versions using (operating_day, qse)
    inner join {{ ref('runs') }} as runs using (operating_day, run_number)
    where
        runs.is_latest
        and coalesce(versions.channel > 1, versions.issued > {{ add_days('operating_day', 30) }}, true)
    group by operating_day, qse, versions.statement, bills.charge_type
),

added_up as (
    select
        daily.*,
        sum(coalesce(whole_amount, bill_amount))
            over (partition by {{ statement }}, charge_type, stretch order by version)
        + case when stretch = 0 then coalesce(earlier_amounts.amount, 0) else 0 end as amount
    from daily
    left join earlier_amounts using ({{ statement }}, charge_type)
)

select {{ statement }}, version, is_latest, is_statement_given, code, {{ time }}, amount, load_id
from amounts
where bill_of is null
union all
select
    {{ statement }}, version, is_latest, is_statement_given, charge_type as code, null as hour_ending,
    null as repeated_hour, null as settlement_interval, {{ as_money('amount') }} as amount, load_id
from added_up
where whole_amount is null
