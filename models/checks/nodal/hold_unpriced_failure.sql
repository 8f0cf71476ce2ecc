with failures as (
    select * from {{ ref('int_nodal_failures') }}
),

unpriced as (
    select operating_day, hour_id, service, 'DAM' as market
    from failures
    where day_ahead_price is null
    union
    select operating_day, hour_id, service, market
    from {{ ref('int_nodal_reconfigurations') }}
    where not is_failure and rxxfqamt is null and rxxfq <> 0
)

select {{ missing_capacity_price() }}
from unpriced
union all
select
    {{ hold(
        'missing_price',
        'A failure needs AVGRTASIP. Load it, or RTRSVPOR for all four intervals.',
        'hour', 'AVGRTASIP'
    ) }}
from failures
where lacks_imbalance_price and failed_mw <> 0
group by operating_day, hour_id
