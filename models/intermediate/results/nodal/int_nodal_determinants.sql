-- The determinants of single QSEs that the rulebooks nodal_2006 to nodal_2024 compute, one row for each.
{{ config(materialized='ephemeral') }}

{% set positions = ref('int_nodal_positions') %}
{% set telemetry = ref('int_nodal_counted_telemetry') %}

-- A loaded value that was rounded is kept as the formulas read it.
with rounded as (
    select staged.*
    from {{ ref('stg_values') }} as staged
    inner join {{ ref('stg_days') }} as days on staged.operating_day = days.operating_day
    where
        days.uses_telemetry and staged.is_used and staged.symbol in ({{ tenths_symbols() }})
        and staged.value <> {{ in_tenths('staged.value') }}
)

select {{ key_columns('service qse resource') }}, determinant, {{ with_12_places(in_tenths('value')) }} as value
from rounded
union all
{{ determinant(
    'SAxxQ', positions, 'saxxq', 'service qse', where='not nets_trades and saxxq <> 0'
) }}
union all
{{ determinant('xxSUPPLY', ref('int_nodal_supply_responsibilities'), 'xxsupply', 'service qse') }}
union all
{{ determinant(
    'RxxFQ', ref('int_nodal_reconfigurations'), 'rxxfq', 'service qse market', where='not is_loaded'
) }}
union all
{{ determinant('TELRRSRC', telemetry, 'telxxrc', 'service qse resource', where="service = 'RR'") }}
union all
{{ determinant('TELxxRC', telemetry, 'telxxrc', 'service qse resource', where="service <> 'RR'") }}
union all
{{ determinant('TxxFQ', ref('int_nodal_telemetered_failures'), 'txxfq', 'service qse', where='not is_loaded') }}
union all
{{ determinant('RTPCxxAMTQSETOT', ref('int_nodal_qse_totals'), 'rtpcxxamtqsetot', 'service qse') }}
union all
{{ determinant('xxFQAMTQSETOT', ref('int_nodal_qse_totals'), 'xxfqamtqsetot', 'service qse') }}
