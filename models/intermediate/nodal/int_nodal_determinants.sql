-- The determinants of single QSEs that the rulebooks nodal_2006 to nodal_2024 compute, one row for each.
{{ config(materialized='ephemeral') }}

{% set positions = ref('int_nodal_positions') %}
{% set telemetry = ref('int_nodal_counted_telemetry') %}

with sasm_totals as (
    select operating_day, hour_id, service, qse, sum(amount) as amount
    from {{ ref('int_awards') }}
    where is_rtpc
    group by operating_day, hour_id, service, qse
),

failure_totals as (
    select operating_day, charges.hour_id, charges.service, charges.qse, sum(charges.amount) as amount
    from (
        select operating_day, hour_id, service, qse, failure_amount as amount from {{ ref('int_nodal_failures') }}
        union all
        select operating_day, hour_id, service, qse, amount from {{ ref('int_nodal_reconfigurations') }}
    ) as charges
    inner join {{ ref('stg_days') }} as days using (operating_day)
    where not days.nets_trades
    group by operating_day, charges.hour_id, charges.service, charges.qse
),

-- A loaded value that was rounded is kept as the formulas read it.
rounded as (
    select staged.*
    from {{ ref('stg_values') }} as staged
    inner join {{ ref('stg_days') }} as days on staged.operating_day = days.operating_day
    where
        days.uses_telemetry and staged.is_used and staged.symbol in ({{ tenths_symbols() }})
        and staged.value <> {{ in_tenths('staged.value') }}
)

select {{ key_columns('service qse resource') }}, determinant, {{ fine(in_tenths('value')) }} as value
from rounded
union all
{{ determinant(
    'SAxxQ', positions, 'self_arranged_mw', 'service qse', where='not nets_trades and self_arranged_mw <> 0'
) }}
union all
{{ determinant('xxSUPPLY', positions, 'supply_mw', 'service qse', where='not nets_trades') }}
union all
{{ determinant(
    'RxxFQ', ref('int_nodal_reconfigurations'), 'reconfigured_mw', 'service qse market', where='not is_loaded'
) }}
union all
{{ determinant('TELRRSRC', telemetry, 'capped_mw', 'service qse resource', where="service = 'RR'") }}
union all
{{ determinant('TELxxRC', telemetry, 'capped_mw', 'service qse resource', where="service <> 'RR'") }}
union all
{{ determinant('TxxFQ', ref('int_nodal_telemetered_failures'), 'failed_mw', 'service qse', where='not is_loaded') }}
union all
{{ determinant('RTPCxxAMTQSETOT', 'sasm_totals', 'amount', 'service qse') }}
union all
{{ determinant('xxFQAMTQSETOT', 'failure_totals', 'amount', 'service qse') }}
