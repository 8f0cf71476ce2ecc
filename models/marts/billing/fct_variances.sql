-- A break in the chain of versions is a row of its own, for the whole day.
{% set keys = 'operating_day, qse, statement, version, code' %}

with compared as (
    select
        {{ keys }}, hour_ending, repeated_hour, settlement_interval, our_amount, billed_amount, variance, is_unknown,
        false as is_carried
    from {{ ref('statement_variances') }}
    where is_latest
    union all
    select
        {{ keys }}, null as hour_ending, null as repeated_hour, null as settlement_interval, null as our_amount,
        carried as billed_amount, carried as variance, false as is_unknown, true as is_carried
    from {{ ref('statement_ledger') }}
    where is_latest and is_checked and carried <> 0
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
    versions.issued,
    versions.load_id,
    hours.hour_id as hour_key,
    compared.is_carried
from compared
inner join {{ ref('statement_versions') }} as versions
    on
        compared.operating_day = versions.operating_day and compared.qse = versions.qse
        and compared.statement = versions.statement and compared.version = versions.version
left join {{ ref('compared_runs') }} as runs on compared.operating_day = runs.operating_day
left join {{ ref('hours') }} as hours
    on
        compared.operating_day = hours.operating_day and compared.hour_ending = hours.hour_ending
        and compared.repeated_hour = hours.repeated_hour
