-- The charges of this attempt that are kept in a row each, which is all but those of charges_of_wide_rows.
{{ charge('DAPCxxOAMT', ref('int_as_only_payments'), 'dapcxxoamt', 'service qse') }}
{% call for_family('nodal') %}
    union all
    {{ charge('xxFQAMT', ref('int_nodal_failures'), 'xxfqamt', 'service qse') }}
    union all
    {{ charge('xxINFQAMT', ref('int_nodal_failures'), 'xxinfqamt', 'service qse') }}
    union all
    {{ charge('RxxFQAMT', ref('int_nodal_reconfigurations'), 'rxxfqamt', 'service qse market') }}
{% endcall %}
{% call for_family('rtc') %}
    union all
    {{ charge('RTxxIMBAMT', ref('int_rtc_imbalances'), 'rtxximbamt', 'interval service qse') }}
    union all
    {{ charge('RTxxOAMT', ref('int_rtc_imbalances'), 'rtxxoamt', 'interval service qse') }}
    union all
    {{ charge('RTxxTOAMT', ref('int_rtc_imbalances'), 'rtxxtoamt', 'interval service qse') }}
    union all
    {{ charge(
        'LARTxxAMT', ref('int_rtc_load_allocations'), 'lartxxamt', 'interval service qse', where='service is not null'
    ) }}
    union all
    {{ charge('RTDASAMT', ref('int_rtc_derates'), 'rtdasamt', 'interval qse') }}
    union all
    {{ charge('LARTDASAMT', ref('int_rtc_load_allocations'), 'lartxxamt', 'interval qse', where='service is null') }}
{% endcall %}
{% call for_family('zonal') %}
    union all
    select * from {{ ref('int_zonal_payments') }}
    union all
    select
        {{ key_columns('interval qse') }}, allocation as symbol, allocation as charge_type, amount, false as is_loaded
    from {{ ref('int_zonal_load_allocations') }}
{% endcall %}
