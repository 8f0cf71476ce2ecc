-- The charge types with xx written out.
{{ config(materialized='ephemeral') }}

select
    {{ name_of_row('charge_types.symbol', 'services.service') }} as charge_type,
    charge_types.symbol,
    charge_types.market_design,
    services.service,
    concat_ws(': ', services.service_name, charge_types.charge_name) as charge_name,
    charge_types.charge_group,
    charge_types.statement,
    charge_types.section as protocol_section
from {{ ref('charge_types') }} as charge_types
left join {{ ref('services') }} as services
    on charge_types.symbol like '%xx%' and (services.is_zonal or charge_types.market_design = 'nodal')
