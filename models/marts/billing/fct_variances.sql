with compared as (
    select * from {{ ref('statement_variances') }}
    where is_latest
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
    hours.hour_id as hour_key
from compared
inner join {{ ref('statement_versions') }} as versions
    on
        compared.operating_day = versions.operating_day and compared.qse = versions.qse
        and compared.statement = versions.statement and compared.version = versions.version
left join {{ ref('runs') }} as runs on compared.operating_day = runs.operating_day and runs.is_latest
left join {{ ref('hours') }} as hours
    on
        compared.operating_day = hours.operating_day and compared.hour_ending = hours.hour_ending
        and compared.repeated_hour = hours.repeated_hour
