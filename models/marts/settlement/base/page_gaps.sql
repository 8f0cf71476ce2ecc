-- The days of pages of ERCOT's API whose other pages are missing now. Those may hold more of the same days.
select distinct coverage.operating_day, missing.message
from {{ ref('incomplete_pages') }} as missing
inner join {{ source('ercot_raw', 'coverage') }} as coverage on missing.load_id = coverage.load_id
