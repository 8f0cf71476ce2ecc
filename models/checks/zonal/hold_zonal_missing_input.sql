-- Each calculation names the price or contract term that it lacks.
with lacking as (
    {% for model, has_interval in [
        ('int_zonal_capacity', false), ('int_zonal_replacement', false), ('int_zonal_local_replacement', false),
        ('int_zonal_oom_capacity', false), ('int_zonal_standby', false), ('int_zonal_imbalances', true),
        ('int_zonal_deviations', true), ('int_zonal_balancing_load', true), ('int_zonal_oom_energy', true),
        ('int_zonal_must_run_energy', true), ('int_zonal_fees', true),
    ] %}
        {{ '' if loop.first else 'union' }}
        select
            operating_day,
            hour_id,
            {{ 'settlement_interval' if has_interval else 'cast(null as int)' }} as settlement_interval,
            qse,
            lacks
        from {{ ref(model) }}
        where lacks is not null
    {% endfor %}
),

-- A value of the whole day is missing once.
causes as (
    select
        lacking.operating_day,
        case when catalogue.grain <> 'day' then lacking.hour_id end as hour_id,
        case when catalogue.grain = 'interval' then lacking.settlement_interval end as settlement_interval,
        case when catalogue.key_columns like '%qse%' then lacking.qse end as qse,
        lacking.lacks
    from lacking
    inner join {{ ref('stg_day_determinants') }} as catalogue
        on lacking.operating_day = catalogue.operating_day and lacking.lacks = catalogue.determinant
)

select distinct
    {{ hold(
        'missing_price', '{lacks} is missing, where a quantity needs it. Load it.', 'hour interval qse', '{lacks}'
    ) }}
from causes
union all
select
    {{ hold(
        'missing_reading',
        'AIML of {qse} needs BMR for the hour before its first instruction, and for the second to fifth after its '
        ~ 'last, which may lie in the days around. Load them, or AIML.',
        'qse', 'BMR'
    ) }}
from {{ ref('int_zonal_baselines') }}
where baseline_mw is null
