-- The resources that SCED reports list, in each service that they have a column for. There an empty award is zero.
{{ config(materialized='table') }}

select listed.operating_day, catalogue.service, listed.qse, listed.resource
from ({{ sced_listings(rtc_days_and_eves()) }}) as listed
inner join {{ ref('stg_catalogue') }} as catalogue on listed.determinant = catalogue.determinant
where catalogue.symbol = 'RTxxAWDS'
