-- A name of both markets, such as HLRS, is described as the nodal one has it.
{{ config(materialized='table') }}

with names as (
    select
        {{ name_of_row('catalogue.determinant', 'services.service') }} as determinant,
        coalesce(catalogue.symbol, catalogue.determinant) as symbol,
        catalogue.market_design,
        coalesce(catalogue.service, services.service) as service,
        catalogue.meaning,
        catalogue.unit,
        catalogue.grain,
        catalogue.origin,
        catalogue.is_public,
        catalogue.section
    from {{ ref('determinants') }} as catalogue
    left join {{ ref('services') }} as services
        on catalogue.determinant like '%xx%' and (services.is_zonal or catalogue.market_design = 'nodal')
),

ranked as (
    select
        *,
        row_number() over (partition by determinant order by market_design) as place,
        count(*) over (partition by determinant) as design_count
    from names
)

select
    determinant,
    symbol,
    case when design_count > 1 then 'both' else market_design end as market_design,
    service,
    {{ name_of_row('meaning') }} as meaning,
    unit,
    grain,
    origin,
    is_public,
    section as protocol_section
from ranked
where place = 1
