-- The hours and intervals that have an amount to allocate, each with the share that it needs.
with needs as (
    -- What load was charged day-ahead is shared again.
    select operating_day, hour_id, cast(null as int) as settlement_interval
    from {{ ref('int_day_ahead_prices') }}
    where price <> 0
    union all
    select operating_day, hour_id, settlement_interval
    from {{ ref('int_charge_sums') }}
    where scope = 'market' and symbol in ('PCxxAMT', 'DAPCxxOAMT', 'DAxxAMT') and amount <> 0
    {% if 'nodal' in built_families() %}
        union all
        select operating_day, hour_id, cast(null as int) as settlement_interval
        from {{ ref('int_nodal_totals') }}
        where cost <> 0 or loaded_price <> 0
    {% endif %}
    {% if 'rtc' in built_families() %}
        union all
        select operating_day, hour_id, settlement_interval
        from {{ ref('int_rtc_totals') }}
        where amount <> 0
    {% endif %}
    {% if 'zonal' in built_families() %}
        union all
        select operating_day, hour_id, settlement_interval
        from {{ ref('int_zonal_pool_costs') }}
        where cost <> 0
    {% endif %}
)

select distinct
    operating_day,
    hour_id,
    settlement_interval,
    case when settlement_interval is null then 'HLRS' else 'LRS' end as symbol
from needs
