-- FR7 and FR95: the inputs of each day's latest run, with its averages, totals and shares in the place of any loaded
-- ones that it overrode. A row without a QSE is public. The rows of one QSE and the public ones settle that QSE.
{% set time = 'operating_day, hour_ending, repeated_hour, settlement_interval' %}
{% set keys = time ~ ', determinant, qse, resource, zone, market' %}
{% set positions = 'select operating_day, log_position from ' ~ ref('runs') ~ ' where is_latest' %}

with loaded as not materialized (
    select {{ keys }}, inputs.value, runs.scope, names.symbol
    from ({{ rows_in_force('determinants', positions) }}) as inputs
    inner join (
        select * from {{ ref('fct_runs') }}
        where is_latest_run
    ) as runs using (operating_day)
    left join {{ ref('dim_determinants') }} as names using (determinant)
),

computed as not materialized (
    select {{ keys }}, computed.value, runs.scope, runs.rulebook, names.symbol
    from {{ ref('fct_determinants') }} as computed
    inner join {{ ref('fct_runs') }} as runs using (operating_day, run_number)
    inner join {{ ref('dim_determinants') }} as names using (determinant)
),

totals as (
    select determinant as symbol from {{ ref('determinants') }}
    where role = 'total' and origin = 'either' and (market_design = 'nodal' or determinant = 'xxP')
),

computed_charges as (
    select
        charges.operating_day, hours.hour_ending, hours.repeated_hour, charges.qse,
        charges.charge_type as determinant
    from {{ ref('charges') }} as charges
    {{ in_latest_runs('charges') }}
    inner join {{ ref('hours') }} as hours on charges.hour_id = hours.hour_id
    where charges.symbol = 'DAxxAMT' and not charges.is_loaded
),

-- Computed shares replace all the loaded ones of their hour or interval.
share_times as (
    select {{ time }}, determinant, bool_or(is_computed) as is_computed, bool_or(scope = 'market') as is_whole
    from (
        select {{ time }}, determinant, scope, true as is_computed from computed
        union all
        select {{ time }}, determinant, scope, false as is_computed from loaded
    ) as both_kinds
    where determinant in ('HLRS', 'LRS')
    group by {{ time }}, determinant
),

shares as not materialized (
    select {{ keys }}, value from computed
    where determinant in ('HLRS', 'LRS')
    union all
    select {{ keys }}, value from loaded
    where determinant in ('HLRS', 'LRS') and (scope = 'qse' or not exists (
        select 1 from share_times
        where
            share_times.is_computed and share_times.determinant = loaded.determinant
            {% for column in time.split(', ') %}
                and share_times.{{ column }} is not distinct from loaded.{{ column }}
            {% endfor %}
    ))
),

-- A QSE with load or an obligation gets a share of zero where it has none, so that none seems late.
sharers as (
    select operating_day, qse from shares
    union
    select operating_day, qse from loaded
    where symbol in ('RTAML', 'DAxxO')
),

shares_or_zero as (
    select {{ keys }}, value from shares
    union all
    select {{ time }}, determinant, qse, null as resource, null as zone, null as market, 0 as value
    from share_times
    inner join sharers using (operating_day)
    where is_whole
)

select {{ keys }}, value from loaded
anti join computed_charges using (operating_day, hour_ending, repeated_hour, qse, determinant)
where determinant not in ('HLRS', 'LRS') and (scope = 'qse' or symbol not in (select totals.symbol from totals))
union all
select
    averages.operating_day, hours.hour_ending, hours.repeated_hour, averages.settlement_interval, averages.determinant,
    averages.qse, averages.resource, null as zone, null as market, averages.average as value
from {{ ref('run_averages') }} as averages
{{ in_latest_runs('averages') }}
inner join {{ ref('hours') }} as hours on averages.hour_id = hours.hour_id
union all
select {{ keys }}, value from computed
where
    qse is null and case
        when rulebook like 'zonal%' then symbol in ('MCPCxx', 'DPxx', 'xxP')
        else scope = 'market' and symbol in (select totals.symbol from totals)
    end
union all
select {{ keys }}, {{ as_fraction('sum(value)') }} as value from shares_or_zero
group by {{ keys }}
