with allocations as (
    select * from {{ ref('int_zonal_allocation_prices') }}
),

paid as (
    select operating_day, hour_id, service
    from {{ ref('int_zonal_capacity') }}
    where pcxx <> 0 or pciesxx <> 0
    union
    select operating_day, hour_id, service
    from {{ ref('int_zonal_withholdings') }}
    where dfcxx <> 0
)

select {{ warning('bids_short', 'The bids for xx fall {short_mw:n} MW short of the need.', 'hour service', 'xxPLAN') }}
from {{ ref('int_zonal_auction_results') }}
where short_mw > 0
union all
select distinct
    {{ warning(
        'no_obligations',
        'LAxx is left out. It needs COBxx, or xxPLAN and the share of its rulebook: load the day a week earlier.',
        'hour service', 'COBxx'
    ) }}
from paid
left join allocations using (operating_day, hour_id, service)
where allocations.cost is null
union all
select
    {{ warning(
        'cost_unallocated', '${cost:n} is not allocated, because NTOxx sums to zero.', 'hour service', 'NTOxx'
    ) }}
from allocations
where not is_quotient and cost <> 0
union all
select distinct
    {{ warning('no_notice', 'The day-ahead notice is left out, because {earlier_day} has no share.', '', 'ASLRS') }}
from {{ ref('int_zonal_plans') }}
inner join {{ ref('stg_zonal_same_hours') }} using (operating_day, hour_id)
left join {{ ref('int_zonal_notices') }} using (operating_day, hour_id, service)
where is_for_notice and qse is null
