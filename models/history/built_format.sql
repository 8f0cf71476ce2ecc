-- Built after every mart, so the command knows from it that the views are those of this format.
-- depends_on: {{ ref('dim_charge_types') }}
-- depends_on: {{ ref('dim_hours') }}
-- depends_on: {{ ref('fct_bill_amounts') }}
-- depends_on: {{ ref('fct_charge_history') }}
-- depends_on: {{ ref('fct_charges') }}
-- depends_on: {{ ref('fct_cost_allocations') }}
-- depends_on: {{ ref('fct_days') }}
-- depends_on: {{ ref('fct_determinants') }}
-- depends_on: {{ ref('fct_findings') }}
-- depends_on: {{ ref('fct_market_hours') }}
-- depends_on: {{ ref('fct_monthly_charges') }}
-- depends_on: {{ ref('fct_resource_revenue') }}
-- depends_on: {{ ref('fct_runs') }}
-- depends_on: {{ ref('fct_variances') }}
{{ config(materialized='view', tags='published') }}

select {{ format_version() }} as version
