-- What each determinant is on each day, and whether the day's rulebook uses it.
with days as (
    select * from {{ ref('stg_days') }}
),

catalogue as (
    select * from {{ ref('stg_catalogue') }}
)

select
    days.operating_day,
    days.family,
    catalogue.determinant,
    catalogue.symbol,
    catalogue.service,
    catalogue.role,
    catalogue.grain,
    catalogue.key_columns,
    catalogue.places,
    {{ with_12_places('catalogue.minimum') }} as minimum,
    {{ with_12_places('catalogue.maximum') }} as maximum,
    coalesce(
        days.edition between catalogue.first_edition and catalogue.last_edition
        and days.edition >= catalogue.first_edition_of_service,
        false
    ) as is_used,
    days.edition < catalogue.first_edition_of_service as lacks_service
from days
inner join catalogue
    -- A day with no rulebook is held, but only if it has more than prices. The nodal names tell.
    on coalesce(days.market_design, 'nodal') = catalogue.market_design
where catalogue.origin <> 'computed'
