-- The zonal charges that do not go by load, one row for each.
{% for model, keys, symbols in [
    ('int_zonal_capacity', 'service qse', 'PCxx PCIESxx'),
    ('int_zonal_withholdings', 'service qse', 'DFCxx WHxx'),
    ('int_zonal_replacement_withholdings', 'qse resource', 'WHRP'),
    ('int_zonal_local_congestion', 'interval qse resource zone', 'PLCUP PLCDN'),
    ('int_zonal_replacement', 'qse zone', 'PCRP USRP'),
    ('int_zonal_local_replacement', 'qse', 'LPCRP CSCRP'),
    ('int_zonal_resource_imbalances', 'interval qse zone', 'RI'),
    ('int_zonal_load_imbalances', 'interval qse zone', 'LI'),
    ('int_zonal_deviations', 'interval qse zone', 'URC'),
    ('int_zonal_balancing_load', 'interval qse', 'PCBUL WHBUL'),
    ('int_zonal_oom_capacity', 'qse resource zone', 'PCOOMRP'),
    ('int_zonal_oom_energy', 'interval qse resource zone', 'PEOOMUP PEOOMDN'),
    ('int_zonal_standby', 'qse resource', 'SBRMR SSB PCBS'),
    ('int_zonal_must_run_energy', 'interval qse resource zone', 'ERMR ERRMR'),
    ('int_zonal_fees', 'interval qse resource', 'SURMR UMRMR RUNFEE SCURMR VARPAY'),
] %}
    {% set is_first = loop.first %}
    {% for symbol in symbols.split() %}
        {{ '' if is_first and loop.first else 'union all' }}
        {{ charge(symbol, ref(model), symbol | lower, keys, is_loaded=(symbol == 'CSCRP') | lower) }}
    {% endfor %}
{% endfor %}
