-- The days on which the chosen resources' charges are not yet billed to their QSE, or are in dispute. It has no amount,
-- since a QSE's are those of all its owners.
with services as (
    select distinct operating_day, qse, paid.service
    from {{ ref('resource_hours') }} as paid
    inner join {{ ref('rpt_chosen') }} using (operating_day, resource, qse)
),

codes as (
    select distinct codes.code as charge_type, types.service
    from {{ ref('billed_charge_types') }} as codes
    inner join {{ ref('dim_charge_types') }} as types using (charge_type)
    where types.symbol in {{ resource_charges() }}
)

select
    operating_day, bool_or(accrued_amount <> 0) as is_not_yet_billed,
    bool_or(to_file_amount > 0) as is_to_dispute,
    bool_or(waiting_amount + granted_amount + denied_amount > 0) as is_in_dispute,
    bool_or(expired_amount <> 0 or overpaid_amount <> 0 or not_comparable_amount <> 0) as is_billed_otherwise
from {{ ref('fct_close') }}
inner join codes using (charge_type)
inner join services using (operating_day, qse, service)
group by operating_day
