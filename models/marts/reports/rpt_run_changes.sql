-- Each charge of a run beside that of any run of its day. Run 0 is none.
{% set keys = 'hour_ending, repeated_hour, settlement_interval, qse, charge_type, resource, zone, market' %}

with earlier_runs as (
    select operating_day, run_number as against_run_number from {{ ref('fct_runs') }}
    union all
    select distinct operating_day, 0 as against_run_number from {{ ref('fct_runs') }}
),

pairs as (
    select operating_day, runs.run_number, earlier_runs.against_run_number
    from {{ ref('fct_runs') }} as runs
    inner join earlier_runs using (operating_day)
),

amounts as (
    select
        pairs.*,
        {{ keys }},
        case when charges.run_number = pairs.run_number then charges.amount else 0 end as amount,
        case when charges.run_number = pairs.against_run_number then charges.amount else 0 end as previous_amount
    from {{ ref('fct_charge_history') }} as charges
    inner join pairs on charges.operating_day = pairs.operating_day
    where charges.run_number in (pairs.run_number, pairs.against_run_number)
)

select
    operating_day, run_number, against_run_number, {{ keys }},
    sum(amount) as amount,
    sum(previous_amount) as previous_amount,
    sum(amount - previous_amount) as bill_amount
from amounts
group by operating_day, run_number, against_run_number, {{ keys }}
