-- The terms of each unit's contracts.
select
    operating_day, qse, resource,
    {{ loaded_factor('STBYPRICE') }} as standby_price,
    {{ loaded_factor('RMRCAP') }} as contracted_mw,
    {{ loaded_factor('TESTCAP') }} as tested_mw,
    {{ loaded_factor('RMRMULT') }} as heat_rate,
    {{ loaded_factor('GASPR') }} as gas_price,
    {{ loaded_factor('VARCOST') }} as variable_cost,
    {{ loaded_factor('STARTPR') }} as start_price,
    {{ loaded_factor('UMFEE') }} as misconduct_fee,
    {{ loaded_factor('HRPRICE') }} as condenser_price,
    {{ loaded_factor('RUNPR') }} as running_price,
    {{ loaded_factor('SCSTARTPR') }} as condenser_start_price,
    {{ loaded_factor('BSCP') }} as black_start_price,
    {{ loaded('PFOOMRP') }} as oom_factor
from {{ ref('int_values') }}
where
    symbol in (
        'STBYPRICE', 'RMRCAP', 'TESTCAP', 'RMRMULT', 'GASPR', 'VARCOST', 'STARTPR', 'UMFEE', 'HRPRICE', 'RUNPR',
        'SCSTARTPR', 'BSCP', 'PFOOMRP'
    )
group by operating_day, qse, resource
