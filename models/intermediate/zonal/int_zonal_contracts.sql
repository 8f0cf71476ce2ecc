-- The terms of each unit's contracts on a day.
select
    operating_day,
    qse,
    resource,
    {{ wide(loaded('STBYPRICE')) }} as standby_price,
    {{ wide(loaded('RMRCAP')) }} as contracted_mw,
    {{ wide(loaded('TESTCAP')) }} as tested_mw,
    {{ wide(loaded('RMRMULT')) }} as heat_rate,
    {{ wide(loaded('GASPR')) }} as gas_price,
    {{ wide(loaded('VARCOST')) }} as variable_cost,
    {{ wide(loaded('STARTPR')) }} as start_price,
    {{ wide(loaded('UMFEE')) }} as misconduct_fee,
    {{ wide(loaded('HRPRICE')) }} as condenser_price,
    {{ wide(loaded('RUNPR')) }} as running_price,
    {{ wide(loaded('SCSTARTPR')) }} as condenser_start_price,
    {{ wide(loaded('BSCP')) }} as black_start_price
from {{ ref('int_values') }}
where family = 'zonal' and hour_id is null and resource is not null
group by operating_day, qse, resource
