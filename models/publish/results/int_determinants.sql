-- The computed determinants of this attempt that are kept in a row each. computed_values adds those of wide rows.
select * from {{ ref('int_totals') }}
{% call for_family('nodal') %}
    union all
    -- A loaded value that was rounded is kept as the formulas read it.
    select {{ key_columns('service qse resource') }}, determinant, {{ with_12_places(in_tenths('value')) }} as value
    from {{ ref('stg_values') }}
    inner join {{ ref('stg_days') }} using (operating_day)
    where uses_telemetry and is_used and symbol in ({{ tenths_symbols() }}) and value <> {{ in_tenths('value') }}
    union all
    {{ determinants([
        ('SAxxQ', 'int_nodal_positions', 'saxxq', 'service qse', 'not nets_trades and saxxq <> 0'),
        ('xxSUPPLY', 'int_nodal_supply_responsibilities', 'xxsupply', 'service qse', 'true'),
        ('RxxFQ', 'int_nodal_reconfigurations', 'rxxfq', 'service qse market', 'not is_loaded'),
        ('TELRRSRC', 'int_nodal_counted_telemetry', 'telxxrc', 'service qse resource', "service = 'RR'"),
        ('TELxxRC', 'int_nodal_counted_telemetry', 'telxxrc', 'service qse resource', "service <> 'RR'"),
        ('TxxFQ', 'int_nodal_telemetered_failures', 'txxfq', 'service qse', 'not is_loaded'),
        ('RTPCxxAMTQSETOT', 'int_nodal_qse_totals', 'rtpcxxamtqsetot', 'service qse', 'true'),
        ('xxFQAMTQSETOT', 'int_nodal_qse_totals', 'xxfqamtqsetot', 'service qse', 'true'),
    ]) }}
{% endcall %}
{% call for_family('rtc') %}
    union all
    {{ determinants([
        ('RTxxREV', 'int_rtc_revenues', 'rtxxrev', 'interval service qse resource', 'true'),
        ('RTDASCAP', 'int_rtc_derate_caps', 'rtdascap', 'interval qse resource', 'true'),
    ]) }}
{% endcall %}
{% call for_family('zonal') %}
    union all
    select * from {{ ref('int_zonal_determinants') }}
{% endcall %}
