-- The hours and intervals that have an amount to allocate, each with the share that it needs.
with needs as (
    -- What load was charged day-ahead is shared again.
    select operating_day, hour_id, cast(null as int) as settlement_interval
    from {{ ref('int_day_ahead_prices') }}
    where daxxpr <> 0
    union all
    select operating_day, hour_id, settlement_interval
    from {{ ref('int_charge_sums') }}
    where scope = 'market' and symbol in ('PCxxAMT', 'DAPCxxOAMT', 'DAxxAMT') and amount <> 0
    {% call for_family('nodal') %}
        union all
        select operating_day, hour_id, cast(null as int) as settlement_interval
        from {{ ref('int_nodal_allocation_prices') }}
        where xxcosttot <> 0 or loaded_price <> 0
    {% endcall %}
    {% call for_family('rtc') %}
        union all
        select operating_day, hour_id, settlement_interval
        from {{ ref('int_rtc_totals') }}
        where rtxximbamttot + rtxxoamttot + rtxxtoamttot + rtdasamttot <> 0
    {% endcall %}
    {% call for_family('zonal') %}
        union all
        select operating_day, hour_id, settlement_interval
        from {{ ref('int_zonal_pool_costs') }}
        where cost <> 0
    {% endcall %}
)

select distinct
    operating_day,
    hour_id,
    settlement_interval,
    case when settlement_interval is null then 'HLRS' else 'LRS' end as symbol
from needs
