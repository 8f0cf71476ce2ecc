{{ config(materialized='table') }}

select charge_type, symbol, market_design, service, charge_name, charge_group, statement, protocol_section
from {{ ref('charge_names') }}
