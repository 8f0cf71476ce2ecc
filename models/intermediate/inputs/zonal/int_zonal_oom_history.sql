-- The days around on which a resource had capacity out of merit.
select distinct operating_day, resource
from {{ ref('stg_zonal_other_days') }}
where determinant = 'COOMRP' and value > 0
