-- The resources that each SCED report lists, in each service that it has a column for. There an empty award is zero.
{{ config(materialized='table') }}

select
    listed.operating_day, listed.load_id, catalogue.service, listed.qse, listed.resource,
    {{ train_of('listed.resource') }} as train
from ({{ sced_listings(rtc_days_and_eves()) }}) as listed
inner join {{ ref('stg_catalogue') }} as catalogue on listed.determinant = catalogue.determinant
where catalogue.symbol = 'RTxxAWDS'
