-- Where the SCED reports, the prices of their runs and the 15-minute prices do not fit together.
{% set time = 'operating_day, hour_id, settlement_interval' %}

with runs as (
    select * from {{ ref('int_sced_runs') }}
),

unpriced as (
    select distinct runs.operating_day, runs.service
    from {{ ref('stg_samples') }} as awards
    inner join runs on awards.service = runs.service and awards.at_ms = runs.at_ms
    where awards.symbol = 'RTxxAWDS' and awards.value <> 0 and runs.price is null
),

weighted as (
    select {{ time }}, service, rtmcpcxx as average from {{ ref('int_sced_averages') }}
    where qse is null
),

apart as (
    select operating_day, service, count(*) as interval_count
    from {{ ref('stg_values') }} as loaded
    inner join weighted using ({{ time }}, service)
    where loaded.symbol = 'RTMCPCxx' and loaded.is_used and abs(loaded.fine_value - weighted.average) > 0.01
    group by operating_day, service
),

reported as (
    select * from {{ ref('int_sced_reports') }}
),

unreported as (
    select operating_day, runs.at_ms
    from runs
    inner join {{ ref('int_rtc_intervals') }} using ({{ time }})
    where
        operating_day in (select reported.operating_day from reported)
        and runs.at_ms not in (select reported.at_ms from reported)
)

select
    {{ warning(
        'no_run_prices',
        'The day has no RTMCPCxxS, so SCED awards are priced at the 15-minute RTMCPCxx. Load NP6-332-CD and '
        ~ 'NP6-323-CD to price each run.',
        'service', 'RTMCPCxxS'
    ) }}
from unpriced
union all
select
    {{ warning(
        'adders_missing',
        'In {interval_count} of the intervals RTMCPCxx is over a cent from the price weighted from runs. The adders '
        ~ 'RTRDPAxxS are probably missing: load NP6-323-CD.',
        'service', 'RTRDPAxxS'
    ) }}
from apart
union all
select
    {{ warning(
        'run_without_report',
        'No SCED report has {count(distinct at_ms)} of the runs that are settled, so awards are zero in those. The '
        ~ 'first of a day is in the report of the day before.'
    ) }}
from unreported
group by operating_day
