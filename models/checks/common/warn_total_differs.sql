with loaded as (
    select * from {{ ref('stg_values') }}
    where qse is null
),

computed as (
    select * from ({{ union_of({'core': ['int_totals'], 'zonal': ['int_zonal_determinants']}) }}) as determinants
    where qse is null
),

compared as (
    select
        loaded.operating_day,
        loaded.hour_id,
        loaded.settlement_interval,
        loaded.service,
        loaded.qse,
        loaded.determinant,
        coalesce(loaded.fine_value, loaded.value) as loaded_value,
        computed.value as computed_value
    from loaded
    inner join computed
        on
            loaded.hour_id = computed.hour_id
            and loaded.determinant = computed.determinant
            and loaded.settlement_interval is not distinct from computed.settlement_interval
            and loaded.market is not distinct from computed.market
    union all
    select
        operating_day,
        hour_id,
        cast(null as int) as settlement_interval,
        service,
        qse,
        case when is_rtpc then {{ named('RTPCxx') }} else {{ named('PCxx') }} end as determinant,
        loaded_mw as loaded_value,
        resources_mw as computed_value
    from {{ ref('int_capacity_payments') }}
    where loaded_mw is not null
    union all
    select
        operating_day,
        hour_id,
        cast(null as int) as settlement_interval,
        service,
        qse,
        {{ named('DAxxAMT') }} as determinant,
        {{ round_to_cents('loaded_amount') }} as loaded_value,
        daxxamt as computed_value
    from {{ ref('int_day_ahead_charges') }}
    where loaded_amount is not null
)

select
    {{ warning(
        'loaded_total_differs',
        '{determinant} is loaded as {loaded_value:n}, but computed as {computed_value:n}, which is used.',
        'hour interval service qse', '{determinant}'
    ) }}
from compared
where abs(loaded_value - computed_value) > 0.000001
