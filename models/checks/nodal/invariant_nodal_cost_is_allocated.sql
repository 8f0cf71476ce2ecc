-- What QSEs are charged for a service, day-ahead and in real time, is its cost, within half a cent a row. And the
-- quantities that it is charged on are its total, within their 12 places.
with charged as (
    select hour_id, service, sum(amount) as amount, sum(row_count) as row_count
    from {{ ref('int_charge_sums') }}
    where symbol in ('DAxxAMT', 'RTxxAMT')
    group by hour_id, service
),

allocated as (
    select hour_id, service, {{ with_12_places('sum(xxq)') }} as quantity_mw, count(*) as qse_count
    from {{ ref('int_nodal_cost_allocations') }}
    group by hour_id, service
)

select
    {{ hold(
        'allocated_cost_sums_to_total',
        'QSEs are charged {amount} for {quantity_mw:n} MW, but xxCOSTTOT is {xxcosttot} and xxQTOT is {xxqtot:n}.',
        'hour service', 'xxCOST'
    ) }}
from {{ ref('int_nodal_allocation_prices') }}
left join charged using (hour_id, service)
left join allocated using (hour_id, service)
where
    scope = 'market' and is_quotient
    and (
        abs(coalesce(amount, 0) - xxcosttot) > 0.005 * coalesce(row_count, 0)
        or abs(coalesce(quantity_mw, 0) - xxqtot) > 0.000000000001 * coalesce(qse_count, 0)
    )
