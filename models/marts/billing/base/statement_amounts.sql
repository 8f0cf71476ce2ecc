-- The amounts of every version of every statement. A bill amount, such as PCRUBILLAMT, is added to what the versions
-- before it billed, and stands as the day's charge. It is null where one of those versions is not loaded.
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

-- A version that has nothing but bill amounts leaves the other charges as they were.
with_changes as (
    select {{ statement }}, version, is_latest, count(bill_of) = count(*) as is_all_changes, max(load_id) as load_id
    from amounts
    group by {{ statement }}, version, is_latest
    union all
    select {{ statement }}, version, is_latest, true as is_all_changes, load_id from versions
    where is_unchanged
),

charges as (
    select {{ statement }}, coalesce(bill_of, code) as charge_type, bool_or(is_statement_given) as is_statement_given
    from amounts
    inner join (
        select {{ statement }} from amounts as changes
        where changes.bill_of is not null
        union
        select {{ statement }} from versions
        where is_unchanged
    ) as changing using ({{ statement }})
    group by {{ statement }}, coalesce(bill_of, code)
),

sums as (
    select
        {{ statement }}, version, coalesce(bill_of, code) as charge_type,
        sum(case when bill_of is null then amount end) as whole_amount,
        sum(case when bill_of is not null then amount end) as bill_amount
    from amounts
    group by {{ statement }}, version, coalesce(bill_of, code)
),

daily as (
    select
        {{ statement }}, version, charge_type, with_changes.is_latest, charges.is_statement_given, with_changes.load_id,
        sums.bill_amount, chain.step - version as absent_count,
        coalesce(sums.whole_amount, case when sums.bill_amount is null and not is_all_changes then 0 end)
            as whole_amount
    from charges
    inner join with_changes using ({{ statement }})
    inner join {{ ref('statement_chain') }} as chain using ({{ statement }}, version)
    left join sums using ({{ statement }}, version, charge_type)
),

-- A stretch of versions begins with one that has the charge itself.
stretches as (
    select *, count(whole_amount) over (partition by {{ statement }}, charge_type order by version) as stretch
    from daily
),

-- A first version with neither a date nor a channel may be any. Our run before the latest stands for what came before.
earlier_amounts as (
    select {{ statement }}, bills.charge_type, sum(bills.previous_amount) as amount
    from {{ ref('fct_bill_amounts') }} as bills
    inner join versions using (operating_day, qse)
    inner join {{ ref('compared_runs') }} using (operating_day, run_number)
    where versions.version = 1 and versions.version_name = 'undated' and {{ is_asked() }}
    group by {{ statement }}, bills.charge_type
),

added_up as (
    select
        stretches.*,
        case
            when absent_count = case when stretch = 0 then 0 else min(absent_count) over so_far end
                then
                    sum(coalesce(whole_amount, bill_amount, 0)) over so_far
                    + case when stretch = 0 then coalesce(earlier_amounts.amount, 0) else 0 end
        end as amount
    from stretches
    left join earlier_amounts using ({{ statement }}, charge_type)
    window so_far as (partition by {{ statement }}, charge_type, stretch order by version)
)

select
    {{ statement }}, version, amounts.is_latest, amounts.is_statement_given, code, {{ time }}, amounts.amount,
    {{ as_money('bills.bill_amount') }} as bill_amount, amounts.load_id
from amounts
left join (select *, charge_type as code from daily) as bills using ({{ statement }}, version, code)
where amounts.bill_of is null
union all
select
    {{ statement }}, version, is_latest, is_statement_given, charge_type as code, null as hour_ending,
    null as repeated_hour, null as settlement_interval, {{ as_money('amount') }} as amount,
    {{ as_money('coalesce(bill_amount, 0)') }} as bill_amount, load_id
from added_up
where whole_amount is null and (bill_amount is not null or coalesce(amount <> 0, true))
