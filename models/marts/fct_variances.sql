{% set keys = 'operating_day, qse, statement, code' %}
{% set time = 'hour_ending, repeated_hour, settlement_interval' %}

with billed as (
    select * from {{ ref('latest_statements') }}
),

statements as (
    select operating_day, qse, statement, max(issued) as issued, max(load_id) as load_id
    from billed
    group by operating_day, qse, statement
),

billed_qses as (
    select distinct operating_day, qse from statements
),

billed_codes as (
    select {{ keys }}, bool_or(is_statement_given) as is_statement_given
    from billed
    group by {{ keys }}
),

ours as (
    select
        charges.operating_day,
        hours.hour_ending,
        hours.repeated_hour,
        charges.settlement_interval,
        charges.qse,
        charges.charge_type,
        case when charges.market <> 'DAM' then 'RTM' else types.statement end as statement,
        charges.amount,
        charges.is_loaded
    from {{ ref('charges') }} as charges
    {{ in_latest_runs('charges') }}
    inner join billed_qses on charges.operating_day = billed_qses.operating_day and charges.qse = billed_qses.qse
    inner join {{ ref('hours') }} as hours on charges.hour_id = hours.hour_id
    inner join {{ ref('dim_charge_types') }} as types on charges.charge_type = types.charge_type
),

covered as (
    select billed_codes.*, types.charge_type
    from billed_codes
    inner join {{ ref('billed_charge_types') }} as types on billed_codes.code = types.code
),

-- Each of our charges goes under every billed code that sums it, or else under its own name. A code billed
-- with no statement takes its charge from all markets.
sides as (
    select
        ours.operating_day,
        ours.qse,
        coalesce(covered.statement, ours.statement) as statement,
        coalesce(covered.code, ours.charge_type) as code,
        ours.hour_ending,
        ours.repeated_hour,
        ours.settlement_interval,
        ours.amount as our_amount,
        {{ round_to_cents('null') }} as billed_amount,
        ours.is_loaded
    from ours
    left join covered
        on
            ours.operating_day = covered.operating_day and ours.qse = covered.qse
            and ours.charge_type = covered.charge_type
            and (
                ours.statement = covered.statement
                or (not covered.is_statement_given and covered.code = covered.charge_type)
            )
    union all
    select
        {{ keys }}, {{ time }}, {{ round_to_cents('null') }} as our_amount, amount as billed_amount,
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
        is_loaded
    from grains
),

compared as (
    select
        {{ keys }},
        {{ time }},
        {{ round_to_cents('sum(our_amount)') }} as our_amount,
        {{ round_to_cents('sum(billed_amount)') }} as billed_amount,
        case
            when not bool_or(is_loaded)
                then {{ round_to_cents('coalesce(sum(billed_amount), 0) - coalesce(sum(our_amount), 0)') }}
        end as variance
    from coarsened
    group by {{ keys }}, {{ time }}
    having count(billed_amount) > 0 or sum(our_amount) <> 0
)

select
    {{ time_columns('compared', labels='compared') }},
    compared.qse,
    compared.code as charge_type,
    compared.statement,
    runs.run_number,
    compared.our_amount,
    compared.billed_amount,
    compared.variance,
    {{ variance_status('0.01') }} as status,
    statements.issued,
    statements.load_id,
    hours.hour_id as hour_key
from compared
inner join statements
    on
        compared.operating_day = statements.operating_day and compared.qse = statements.qse
        and compared.statement = statements.statement
left join {{ ref('runs') }} as runs on compared.operating_day = runs.operating_day and runs.is_latest
left join {{ ref('hours') }} as hours
    on
        compared.operating_day = hours.operating_day and compared.hour_ending = hours.hour_ending
        and compared.repeated_hour = hours.repeated_hour
