-- Every zonal charge but LAxx, which is in int_allocations, one row for each.
{{ config(materialized='ephemeral') }}

select * from {{ ref('int_zonal_payments') }}
union all
select
    {{ key_columns('interval qse') }},
    allocation as symbol,
    allocation as charge_type,
    amount,
    false as is_loaded
from {{ ref('int_zonal_load_allocations') }}
