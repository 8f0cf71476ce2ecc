-- Every version of every statement beside the day's latest run.
{% set version = 'operating_day, qse, statement, version, is_latest' %}
{% set keys = version ~ ', code' %}
{% set time = 'hour_ending, repeated_hour, settlement_interval' %}

with billed as (
    select * from {{ ref('statement_amounts') }}
),

versions as (
    select {{ version }} from {{ ref('statement_versions') }}
),

covered as (
    select {{ keys }}, types.charge_type, bool_or(billed.is_statement_given) as is_statement_given
    from billed
    inner join (select code, charge_type from {{ ref('billed_charge_types') }}) as types using (code)
    group by {{ keys }}, types.charge_type
),

-- A code billed with no statement takes its charge from all markets.
of_all_markets as (
    select distinct operating_day, qse, charge_type from covered
    where not is_statement_given and code = charge_type
),

ours as (
    select
        charges.operating_day, hours.hour_ending, hours.repeated_hour, charges.settlement_interval, charges.qse,
        charges.charge_type, charges.amount, charges.is_loaded,
        case
            when charges.market <> 'DAM' and of_all_markets.qse is null then 'RTM'
            else types.statement
        end as statement
    from {{ ref('charges') }} as charges
    inner join {{ ref('compared_runs') }} as runs
        on charges.attempt_id = runs.attempt_id and charges.operating_day = runs.operating_day
    inner join (select distinct operating_day, qse from versions) as billed_qses
        on charges.operating_day = billed_qses.operating_day and charges.qse = billed_qses.qse
    inner join {{ ref('hours') }} as hours on charges.hour_id = hours.hour_id
    inner join {{ ref('dim_charge_types') }} as types on charges.charge_type = types.charge_type
    left join of_all_markets
        on
            charges.operating_day = of_all_markets.operating_day and charges.qse = of_all_markets.qse
            and charges.charge_type = of_all_markets.charge_type
    where {{ is_asked('charges.operating_day', 'charges.qse') }}
),

-- Bill amounts that follow a missing version say nothing of the day's amounts.
unknown as (
    select distinct {{ version }}, true as is_unknown from billed
    where amount is null
),

-- Each of our charges goes under every billed code that sums it, or else under its own name.
sides as (
    select
        {{ version }}, coalesce(covered.code, charge_type) as code, {{ time }}, ours.amount as our_amount,
        {{ as_money('null') }} as billed_amount, {{ as_money('null') }} as bill_amount,
        unknown.is_unknown is not null and covered.code is null as is_unknown, ours.is_loaded
    from ours
    inner join versions using (operating_day, qse, statement)
    left join covered using ({{ version }}, charge_type)
    left join unknown using ({{ version }})
    union all
    select
        {{ keys }}, {{ time }}, {{ as_money('null') }} as our_amount, amount as billed_amount, bill_amount,
        amount is null as is_unknown,
        code in (
            select code from {{ ref('billed_charge_types') }}
            where charge_type is null
        ) as is_loaded
    from billed
),

-- A code is compared at the coarser of the two sides' grains.
grains as (
    select
        *,
        min(case when settlement_interval is not null then 2 when hour_ending is not null then 1 else 0 end)
            over (partition by {{ keys }}) as grain
    from sides
),

coarsened as (
    select
        {{ keys }},
        case when grain > 0 then hour_ending end as hour_ending,
        case when grain > 0 then repeated_hour end as repeated_hour,
        case when grain > 1 then settlement_interval end as settlement_interval,
        our_amount,
        billed_amount,
        bill_amount,
        is_unknown,
        is_loaded
    from grains
),

-- A charge that is billed under several codes counts once in a total: under the code that sums the most.
within_sums as (
    select distinct {{ keys }}
    from (
        select
            *,
            row_number() over (
                partition by {{ version }}, charge_type order by charge_count desc, code = charge_type asc, code asc
            ) as place
        from (select *, count(*) over (partition by {{ keys }}) as charge_count from covered) as counted
        where charge_type is not null
    ) as ranked
    where place > 1
)

select
    {{ keys }},
    {{ time }},
    {{ as_money('sum(our_amount)') }} as our_amount,
    {{ as_money('sum(billed_amount)') }} as billed_amount,
    case
        when not bool_or(is_loaded or is_unknown)
            then {{ as_money('coalesce(sum(billed_amount), 0) - coalesce(sum(our_amount), 0)') }}
    end as variance,
    max(bill_amount) as bill_amount,
    bool_or(is_unknown) as is_unknown,
    count(within_sums.code) > 0 as is_within_a_sum
from coarsened
left join within_sums using ({{ keys }})
group by {{ keys }}, {{ time }}
having count(coalesce(billed_amount, bill_amount)) > 0 or sum(our_amount) <> 0
