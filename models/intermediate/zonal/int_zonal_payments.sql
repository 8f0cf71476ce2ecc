-- The zonal charges that do not go by load, one row for each.
{% for symbol, model, column, keys in [
    ('PCxx', 'int_zonal_capacity', 'amount', 'service qse'),
    ('PCIESxx', 'int_zonal_capacity', 'emergency_amount', 'service qse'),
    ('PCRP', 'int_zonal_replacement', 'amount', 'qse zone'),
    ('USRP', 'int_zonal_replacement', 'under_scheduled_amount', 'qse zone'),
    ('LPCRP', 'int_zonal_local_replacement', 'amount', 'qse'),
    ('CSCRP', 'int_zonal_local_replacement', 'congestion_amount', 'qse'),
    ('RI', 'int_zonal_imbalances', 'resource_amount', 'interval qse zone'),
    ('LI', 'int_zonal_imbalances', 'load_amount', 'interval qse zone'),
    ('URC', 'int_zonal_deviations', 'amount', 'interval qse zone'),
    ('PCBUL', 'int_zonal_balancing_load', 'amount', 'interval qse'),
    ('PCOOMRP', 'int_zonal_oom_capacity', 'amount', 'qse resource zone'),
    ('PEOOMUP', 'int_zonal_oom_energy', 'up_amount', 'interval qse resource zone'),
    ('PEOOMDN', 'int_zonal_oom_energy', 'down_amount', 'interval qse resource zone'),
    ('SBRMR', 'int_zonal_standby', 'must_run_amount', 'qse resource'),
    ('SSB', 'int_zonal_standby', 'condenser_amount', 'qse resource'),
    ('PCBS', 'int_zonal_standby', 'black_start_amount', 'qse resource'),
    ('ERMR', 'int_zonal_must_run_energy', 'amount', 'interval qse resource zone'),
    ('ERRMR', 'int_zonal_must_run_energy', 'rebate_amount', 'interval qse resource zone'),
    ('SURMR', 'int_zonal_fees', 'start_amount', 'interval qse resource'),
    ('UMRMR', 'int_zonal_fees', 'misconduct_amount', 'interval qse resource'),
    ('RUNFEE', 'int_zonal_fees', 'running_amount', 'qse resource'),
    ('SCURMR', 'int_zonal_fees', 'condenser_start_amount', 'interval qse resource'),
    ('VARPAY', 'int_zonal_fees', 'voltage_amount', 'interval qse resource'),
] %}
    {{ '' if loop.first else 'union all' }}
    {{ charge(symbol, ref(model), column, keys, is_loaded=(symbol == 'CSCRP') | lower) }}
{% endfor %}
