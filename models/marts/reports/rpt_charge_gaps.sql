-- The charges that each warning of a run touches. A null QSE is every QSE, which an unknown one may be. What one QSE
-- lacks changes the allocations of the others, who are not told whose input it is.
with touched as (
    select
        operating_day, run_number, runs.attempt_id, nullif(gaps.qse, 'UNKNOWN') as qse, charges.charge_type, gaps.code,
        gaps.message, charges.is_own, charges.is_shared and runs.scope = 'market' as is_shared,
        case
            when
                charges.charge_type = {{ named('RTxxTOAMT', 'gaps.service') }} and gaps.code = 'trade_overage'
                or charges.charge_type = {{ named('RTxxIMBAMT', 'gaps.service') }}
                then gaps.amount_at_stake
        end as amount_at_stake
    from {{ ref('run_gaps') }} as gaps
    inner join {{ ref('runs') }} as runs using (operating_day, run_number)
    inner join {{ ref('warning_charges') }} as charges using (kind)
    where {{ is_of_service('charges', 'gaps') }}
),

loads as (
    select distinct attempt_id, operating_day, daily.qse
    from {{ ref('run_daily_amounts') }} as daily
    inner join {{ ref('dim_charge_types') }} as types using (charge_type)
    where types.charge_group = 'Allocations to load'
),

shared as (
    select attempt_id, operating_day, run_number, charge_type, min(qse) as first_qse, max(qse) as last_qse
    from touched
    where is_shared and qse is not null
    group by attempt_id, operating_day, run_number, charge_type
)

select operating_day, run_number, qse, charge_type, code, message, amount_at_stake from touched
where is_own or is_shared
union all
select
    operating_day, shared.run_number, loads.qse, shared.charge_type, 'other_qse' as code,
    'Input of another QSE is missing, which can change what is allocated.' as message, null as amount_at_stake
from shared
inner join loads using (attempt_id, operating_day)
where loads.qse <> shared.first_qse or loads.qse <> shared.last_qse
