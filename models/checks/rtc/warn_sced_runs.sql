-- Where the prices of SCED runs, their adders and the 15-minute prices do not fit together, and an amount needs them.
{% set interval = 'operating_day, hour_id, settlement_interval, service' %}

with loads as (
    select load_id, not {{ is_users_layout('layout') }} as is_ercots
    from ({{ described_loads(source('ercot_raw', 'loads')) }}) as described
),

runs as (
    select
        {{ interval }},
        count(price) < count(*) as lacks_price,
        bool_or(is_ercots and price is not null and not has_adder) as lacks_adder
    from {{ ref('int_sced_runs') }}
    left join loads using (load_id)
    group by {{ interval }}
),

loaded as (
    select {{ interval }}, fine_value as price from {{ ref('stg_values') }}
    where symbol = 'RTMCPCxx' and is_used
),

weighted as (
    select {{ interval }}, max(rtmcpcxx) as price, bool_or(rtxxawd <> 0) as has_award
    from {{ ref('int_sced_averages') }}
    group by {{ interval }}
),

counts as (
    select
        operating_day,
        service,
        count(case when runs.lacks_price and weighted.has_award and loaded.price is not null then 1 end) as unpriced,
        count(case when abs(loaded.price - weighted.price) > 0.01 then 1 end) as apart,
        count(case when runs.lacks_adder and loaded.price is null and weighted.price is not null then 1 end) as bare
    from runs
    inner join (
        select distinct {{ interval }} from {{ ref('int_rtc_imbalances') }}
    ) as needed using ({{ interval }})
    inner join weighted using ({{ interval }})
    left join loaded using ({{ interval }})
    group by operating_day, service
)

select
    {{ warning(
        'no_run_prices',
        'In {unpriced} of the intervals a run has no RTMCPCxxS, so SCED awards are priced at the 15-minute RTMCPCxx. '
        ~ 'Load NP6-332-CD and NP6-323-CD to price each run.',
        'service', 'RTMCPCxxS'
    ) }}
from counts
where unpriced > 0
union all
select
    {{ warning(
        'adders_missing',
        'In {apart} of the intervals RTMCPCxx is over a cent from the price weighted from runs. The adders '
        ~ 'RTRDPAxxS are probably missing: load NP6-323-CD.',
        'service', 'RTRDPAxxS'
    ) }}
from counts
where apart > 0
union all
select
    {{ warning(
        'adders_missing',
        'In {bare} of the intervals a run has neither RTRDPAxxS nor a 15-minute price to check it by. The adders are '
        ~ 'probably missing: load NP6-331-CD, or NP6-323-CD also of the day before.',
        'service', 'RTRDPAxxS'
    ) }}
from counts
where bare > 0
