-- Every sum over all QSEs that this attempt computed, and the prices derived from them. These are public.
{% set summed = "scope = 'market'" %}
{% set of_a_service = summed ~ ' and service is not null' %}

{{ determinants([
    ('HLOADTOT', 'int_share_totals', 'total_load_mwh', '', "symbol = 'HLRS' and is_summed"),
    ('LOADTOT', 'int_share_totals', 'total_load_mwh', 'interval', "symbol = 'LRS' and is_summed"),
    ('DAxxQTOT', 'int_day_ahead_prices', 'daxxqtot', 'service', 'true'),
    ('DAxxPR', 'int_day_ahead_prices', 'daxxpr', 'service', summed),
    ('PCxxAMTTOT', 'int_market_totals', 'pcxxamttot', 'service market', 'not is_rtpc'),
    ('RTPCxxAMTTOT', 'int_market_totals', 'pcxxamttot', 'service market', 'is_rtpc'),
]) }}
{% call for_family('nodal') %}
    union all
    {{ determinants([
        ('AVGRTASIP', 'int_nodal_imbalance_prices', 'avgrtasip', '', 'is_computed'),
        ('PCxxTOT', 'int_market_totals', 'pcxxtot', 'service market', "not is_rtpc and family = 'nodal'"),
        ('RTPCxxTOT', 'int_market_totals', 'pcxxtot', 'service market', 'is_rtpc'),
        ('xxSQTOT', 'int_nodal_pools', 'saxxqtot', 'service', summed ~ ' and nets_trades'),
        ('SAxxQTOT', 'int_nodal_pools', 'saxxqtot', 'service', summed ~ ' and not nets_trades'),
        ('xxRPTOT', 'int_nodal_pools', 'xxrptot', 'service', summed ~ ' and xxrptot <> 0'),
        ('xxFQTOT', 'int_nodal_pools', 'xxfqtot', 'service', summed),
        ('xxPOOL', 'int_nodal_pools', 'pool_mw', 'service', 'true'),
        ('xxCOSTTOT', 'int_nodal_allocation_prices', 'xxcosttot', 'service', summed),
        ('xxQTOT', 'int_nodal_allocation_prices', 'xxqtot', 'service', summed),
        ('xxPR', 'int_nodal_allocation_prices', 'xxpr', 'service', 'loaded_price is null'),
        ('xxFQAMTTOT', 'int_nodal_failure_totals', 'xxfqamttot', 'service', 'true'),
    ]) }}
{% endcall %}
{% call for_family('rtc') %}
    union all
    {{ determinants([
        ('DAPCxxAMTTOT', 'int_rtc_day_ahead_totals', 'dapcxxamttot', 'service', 'true'),
        ('DAPCxxQTOT', 'int_rtc_reallocation_totals', 'dapcxxqtot', 'service', summed ~ ' and total_load_mwh is not null'),
        ('RTxxIMBAMTTOT', 'int_rtc_totals', 'rtxximbamttot', 'interval service', of_a_service),
        ('RTxxOAMTTOT', 'int_rtc_totals', 'rtxxoamttot', 'interval service', of_a_service),
        ('RTxxTOAMTTOT', 'int_rtc_totals', 'rtxxtoamttot', 'interval service', of_a_service),
        ('RTDASAMTTOT', 'int_rtc_totals', 'rtdasamttot', 'interval', summed ~ ' and service is null'),
    ]) }}
{% endcall %}
