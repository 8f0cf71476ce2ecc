-- What this attempt does with each day. Publishing reads the checks here, day by day, and not through dbt
-- tests: a failed test would stop every day, and `dbt run` would pass it by.
{% set families = built_families() %}

with days as (
    select * from {{ ref('stg_days') }}
    where {{ is_of_a_built_family() }}
),

changed as (
    select operating_day from {{ ref('stg_changed_days') }}
    union
    {{ days_that_differ(
        'run_averages', ref('int_averages'),
        'hour_id int, settlement_interval int, determinant string, qse string, resource string, average decimal(28,12)'
    ) }}
    {% if 'zonal' in families %}
        union
        select operating_day
        from ({{ earlier_lacks() }}) as lacks
        inner join days using (operating_day)
        inner join {{ ref('int_zonal_borrowings') }} as borrowings using (operating_day, earlier_day, need)
        where lacks.attempt_id = days.last_run_attempt_id and borrowings.is_met
        -- Zonal samples count through the measures and the means of SCE.
        {% for table, model, columns, only in [
            ('run_performance', 'int_zonal_performance', 'period string, qse string, resource string, measure string, '
                ~ 'numerator decimal(28,12), denominator decimal(28,12)', 'true'),
            ('run_determinants', 'int_zonal_determinants', 'hour_id int, settlement_interval int, qse string, '
                ~ 'determinant string, value decimal(28,12)', "determinant = 'SCE'"),
        ] %}
            union
            {{ days_that_differ(table, ref(model), columns, only) }}
        {% endfor %}
    {% endif %}
),

with_quantities as (
    select operating_day from {{ ref('int_inventory') }}
    where coalesce(role, 'quantity') not in ('price', 'total')
    union
    select operating_day from {{ ref('stg_samples') }}
    where qse is not null
    {% if 'zonal' in families %}
        union
        select operating_day from {{ ref('stg_zonal_bids') }}
    {% endif %}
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
