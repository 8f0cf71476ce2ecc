with hours as (
    select
        operating_day, hour_id, service, sum(defaulted_mw) as defaulted_mw,
        coalesce(sum(adjustment_mw), 0) as bought_mw
    from {{ ref('int_zonal_qse_capacity') }}
    group by operating_day, hour_id, service
)

select
    {{ hold(
        'default_not_replaced', 'DEFxx sums to {defaulted_mw:n} MW, more than the {bought_mw:n} MW of CAxx. Check both.',
        'hour service', 'DEFxx'
    ) }}
from hours
where defaulted_mw > bought_mw
