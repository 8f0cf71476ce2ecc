-- What this attempt does with each day. Publishing reads the checks here, day by day, and not through dbt
-- tests: a failed test would stop every day, and `dbt run` would pass it by.
-- A day with no rulebook has no family, and is held whatever is built.
with days as (
    select * from {{ ref('stg_days') }}
    where family is null
    {% call for_family('nodal') %}
        union all
        select * from {{ ref('stg_days') }}
        where family = 'nodal'
    {% endcall %}
    {% call for_family('rtc') %}
        union all
        select * from {{ ref('stg_days') }}
        where family = 'rtc'
    {% endcall %}
    {% call for_family('zonal') %}
        union all
        select * from {{ ref('stg_days') }}
        where family = 'zonal'
    {% endcall %}
),

changed as (
    select operating_day from {{ ref('stg_changed_days') }}
    union
    {{ days_that_differ(
        'run_averages', ref('int_averages'), 'hour_id, settlement_interval, determinant, qse, resource, average'
    ) }}
    -- A report that arrives may end a doubt and change no value. Under other rules, the warnings differ by themselves.
    union
    select operating_day
    from ({{ days_that_differ(
        'run_findings', ref('all_findings'), 'hour_id, settlement_interval, service, qse, resource, code, message'
    ) }}) as warned
    inner join days using (operating_day)
    inner join {{ stored('day_log') }} as runs using (operating_day)
    inner join {{ ref('installed_rules') }} as installed on runs.rules_hash = installed.nodal_rules_hash
    where runs.attempt_id = days.last_run_attempt_id
    {% call for_family('zonal') %}
        union
        select operating_day
        from {{ stored('run_lacks') }} as lacks
        inner join days using (operating_day)
        inner join {{ ref('int_zonal_borrowings') }} as borrowings using (operating_day, earlier_day, need)
        where lacks.attempt_id = days.last_run_attempt_id and borrowings.is_met
        -- Zonal samples count through the measures and the means of SCE.
        union
        {{ days_that_differ(
            'run_performance', ref('int_zonal_performance'), 'period, qse, resource, measure, numerator, denominator'
        ) }}
        union
        {{ days_that_differ(
            'run_determinants', ref('int_zonal_determinants'), 'hour_id, settlement_interval, qse, determinant, value',
            only="determinant = 'SCE'"
        ) }}
    {% endcall %}
),

with_quantities as (
    select operating_day from {{ ref('int_inventory') }}
    where coalesce(role, 'quantity') not in ('price', 'total')
    union
    select operating_day from {{ ref('stg_samples') }}
    where qse is not null
    {% call for_family('zonal') %}
        union
        select operating_day from {{ ref('stg_zonal_bids') }}
    {% endcall %}
),

held as (
    select operating_day, code from {{ ref('all_findings') }}
    where severity = 'hold'
)

select
    attempt_id,
    operating_day,
    log_position,
    rulebook,
    family,
    scope,
    last_run_number,
    case
        -- What such a load changes, and whether it has quantities, cannot be told.
        when operating_day in (
            select operating_day from held
            where code = 'half_written_load'
        ) then 'held'
        when last_run_number is null and operating_day not in (select operating_day from with_quantities)
            then 'no_quantities'
        when last_run_number is not null and not is_again and operating_day not in (select operating_day from changed)
            then 'unchanged'
        when operating_day in (select operating_day from held) then 'held'
        else 'published'
    end as outcome
from days
