-- FR7 and FR95: an extract with the intermediate and output determinants of each day's latest run beside its inputs.
{% set time = 'operating_day, hour_ending, repeated_hour, settlement_interval' %}
{% set place = 'qse, resource, zone, market' %}

with values_of_runs as (
    select {{ time }}, determinant, {{ place }}, value, 'input' as kind from {{ ref('rpt_extracts') }}
    union all
    select {{ time }}, determinant, {{ place }}, value, 'intermediate' as kind from {{ ref('fct_determinants') }}
    union all
    select {{ time }}, charge_type as determinant, {{ place }}, amount as value, 'output' as kind
    from {{ ref('fct_charges') }}
    union all
    select
        operating_day, null as hour_ending, null as repeated_hour, null as settlement_interval,
        bills.bill_determinant as determinant, bills.qse, null as resource, null as zone, bills.market,
        bills.bill_amount as value, 'output' as kind
    from {{ ref('fct_bill_amounts') }} as bills
    inner join {{ ref('fct_runs') }} as runs using (operating_day, run_number)
    where runs.is_latest_run and bills.bill_determinant is not null
)

-- A share or an average is in the plain extract too, and stands once.
select {{ time }}, determinant, {{ place }}, value, max(kind) as kind, runs.run_number
from values_of_runs
inner join {{ ref('fct_runs') }} as runs using (operating_day)
where runs.is_latest_run
group by {{ time }}, determinant, {{ place }}, value, runs.run_number
