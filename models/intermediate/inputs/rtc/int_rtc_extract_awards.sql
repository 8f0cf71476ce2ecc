-- The resources that have a row of real-time awards in one of ERCOT's extracts. It gives every interval of its day.
{{ config(materialized='table') }}

select distinct staged.operating_day, staged.service, staged.qse, staged.resource
from {{ ref('stg_values') }} as staged
inner join ({{ described_loads(source('ercot_raw', 'loads')) }}) as loads on staged.load_id = loads.load_id
where staged.symbol = 'RTxxAWD' and staged.is_used and loads.layout like 'extract%'
