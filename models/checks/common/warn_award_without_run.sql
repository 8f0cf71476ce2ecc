-- An award belongs to the SCED run with its timestamp. Without that run it has no length and no price.
with runs as (
    select service, at_ms from {{ ref('stg_samples') }}
    where symbol = 'RTMCPCxxS'
    union
    select service, at_ms from {{ ref('int_sced_runs') }}
),

orphans as (
    select awards.operating_day, awards.service, awards.at_ms
    from {{ ref('stg_samples') }} as awards
    inner join {{ ref('stg_days') }} as days on awards.operating_day = days.operating_day
    left join runs on awards.service = runs.service and awards.at_ms = runs.at_ms
    where awards.symbol = 'RTxxAWDS' and awards.value <> 0 and runs.at_ms is null
)

select
    {{ warning(
        'award_without_run',
        'RTxxAWDS does not count at {count(distinct at_ms)} of its times, for want of RTMCPCxxS. Load report NP6-332-CD.',
        'service', 'RTxxAWDS'
    ) }}
from orphans
group by operating_day, service
