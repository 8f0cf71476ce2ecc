-- The catalogue with xx written out, one row for each determinant of each market design.
-- depends_on: {{ ref('stg_days') }}
with determinants as (
    select * from {{ ref('determinants') }}
),

services as (
    select * from {{ ref('services') }}
),

rulebooks as (
    select * from {{ ref('rulebooks') }}
)

select
    determinants.market_design,
    {{ name_of_row('determinants.determinant', 'services.service') }} as determinant,
    coalesce(determinants.symbol, determinants.determinant) as symbol,
    coalesce(determinants.service, services.service) as service,
    determinants.origin,
    determinants.role,
    determinants.grain,
    coalesce(determinants.key_columns, '') as key_columns,
    determinants.places,
    case when determinants.is_signed then -determinants.maximum else 0 end as minimum,
    determinants.maximum,
    coalesce(since.edition, 0) as first_edition,
    coalesce(upto.edition, 9999) as last_edition,
    coalesce(services_since.edition, 0) as first_edition_of_service
from determinants
left join services
    on determinants.determinant like '%xx%' and (services.is_zonal or determinants.market_design = 'nodal')
left join rulebooks as since on determinants.first_rulebook = since.rulebook
left join rulebooks as upto on determinants.last_rulebook = upto.rulebook
left join services as own_services on determinants.service = own_services.service
left join rulebooks as services_since
    on coalesce(own_services.first_rulebook, services.first_rulebook) = services_since.rulebook
