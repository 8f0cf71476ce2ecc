-- Protects against cost that reaches no QSE, or more than one. Each QSE's cost is what it is charged, within half a
-- cent, and in the market scope the costs add up to the payments less the failure charges. Under co-optimization the
-- quantities may miss DAxxQTOT, and the costs then miss by that gap's worth.
{% set keys = 'operating_day, hour_key, service' %}

with runs as ({{ audited_runs() }}),

charges as ({{ audited_charges() }}),

-- Prices and quantities are shown with 12 places, and costs with 6.
allocations as (
    select *, 0.000001 + 0.000000000001 * ceil(abs(price) + abs(quantity_mw)) as error
    from ({{ audited('fct_cost_allocations') }}) as allocations
),

charged as (
    select {{ keys }}, qse, sum(amount) as amount
    from charges
    where symbol in ('DAxxAMT', 'RTxxAMT', 'DARTPCxxAMT', 'LAxx')
    group by {{ keys }}, qse
    having bool_or(symbol <> 'DAxxAMT')
),

of_qses as (
    select {{ keys }}, qse, allocations.cost, charged.amount
    from allocations
    full join charged using ({{ keys }}, qse)
    inner join runs using (operating_day)
    where
        abs(coalesce(allocations.cost, 0) - coalesce(charged.amount, 0)) > 0.005 + coalesce(allocations.error, 0)
        and (runs.scope = 'market' or charged.amount is not null)
),

allocated as (
    select
        {{ keys }}, sum(cost) as cost, {{ with_12_places('sum(quantity_mw)') }} as quantity_mw, max(price) as price,
        sum(error) as error
    from allocations
    group by {{ keys }}
),

totals as (
    select {{ keys }}, -sum(amount) as amount
    from charges
    where charge_group in ('Capacity payments', 'Failure charges')
    group by {{ keys }}
),

first_quantities as (
    select {{ keys }}, value as quantity_mw from ({{ audited('fct_determinants') }}) as determinants
    where determinant = {{ named('DAxxQTOT') }}
),

of_services as (
    select
        {{ keys }}, allocated.cost, coalesce(totals.amount, 0) as amount, allocated.error,
        case
            when runs.family = 'rtc'
                then {{ cost_of('allocated.price', '(allocated.quantity_mw - first_quantities.quantity_mw)') }}
            else 0
        end as gap_cost,
        case when runs.family = 'rtc' then first_quantities.quantity_mw else allocated.quantity_mw end as priced_mw
    from allocated
    inner join runs using (operating_day)
    left join totals using ({{ keys }})
    left join first_quantities using ({{ keys }})
    where runs.scope = 'market'
)

select {{ keys }}, qse, cost, amount from of_qses
union all
select {{ keys }}, cast(null as string) as qse, cost, amount from of_services
where abs(cost - gap_cost - amount) > 0.000001 + 2 * error and abs(priced_mw) >= 0.000001
