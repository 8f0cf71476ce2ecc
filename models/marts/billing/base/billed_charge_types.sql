-- Each code that ERCOT may bill, with its usual statement: one row for each of our charges that it sums, or
-- one row without a charge if we do not compute it. A bill amount is the change in a charge since the version before.
{{ config(materialized='table') }}

select charge_type as code, statement, charge_type, false as is_bill_amount
from {{ ref('charge_names') }}
union all
select {{ bill_name('charge_type') }} as code, statement, charge_type, true as is_bill_amount
from {{ ref('charge_names') }}
where market_design = 'nodal'
union all
select
    {{ name_of_row('codes.code', 'services.service') }} as code,
    codes.statement,
    {{ name_of_row('codes.symbol', 'services.service') }} as charge_type,
    false as is_bill_amount
from {{ ref('billed_codes') }} as codes
left join {{ ref('services') }} as services on codes.code like '%xx%'
