-- Protects against load that is charged twice or not at all. A computed share may be off by half of its 12th place.
-- The shares behind an allocation may be loaded, and then miss 1 by 0.001.
with runs as (
    select * from ({{ audited_runs() }}) as runs
    where scope = 'market'
),

computed as (
    select operating_day, hour_key, settlement_interval, determinant, sum(value) as total
    from ({{ audited('fct_determinants') }}) as determinants
    where determinant in ('HLRS', 'LRS', 'ASLRS', 'ASERS', 'ERS')
    group by operating_day, hour_key, settlement_interval, determinant
    having abs(sum(value) - 1) > count(*) * 0.0000000000005
),

used as (
    select
        operating_day, hour_key, settlement_interval, concat('share of ', service) as determinant,
        sum(load_ratio_share) as total
    from ({{ audited('fct_cost_allocations') }}) as allocations
    group by operating_day, hour_key, settlement_interval, service
    having abs(sum(load_ratio_share) - 1) > 0.001
)

select operating_day, hour_key, settlement_interval, determinant, total from computed
inner join runs using (operating_day)
union all
select operating_day, hour_key, settlement_interval, determinant, total from used
inner join runs using (operating_day)
