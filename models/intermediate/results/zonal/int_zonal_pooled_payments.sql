-- The zonal payments that load pays for by its share, each with the charge that allocates it.
{{ config(materialized='working_view') }}

select
    payments.operating_day, payments.hour_id, payments.settlement_interval,
    pools.allocation, pools.share, payments.amount
from {{ ref('int_zonal_payments') }} as payments
inner join {{ ref('zonal_pools') }} as pools on payments.symbol = pools.symbol
where pools.share is not null
