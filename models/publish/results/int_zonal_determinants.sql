-- The determinants that the zonal rules compute, one row for each.
{{ config(tags='zonal') }}

{{ determinants([
    ('HLRSWEEK', 'int_zonal_shares', 'hlrsweek', 'qse', 'true'),
    ('ASLRS', 'int_zonal_shares', 'aslrs', 'qse', 'true'),
    ('ASERS', 'int_zonal_shares', 'asers', 'qse', 'true'),
    ('xxOBLDA', 'int_zonal_notices', 'xxoblda', 'service qse', 'true'),
    ('MCPCxx', 'int_zonal_cleared_prices', 'mcpc', 'service market', 'true'),
    ('DPxx', 'int_zonal_capacity_prices', 'emergency_price', 'service', 'not is_emergency_price_loaded'),
    ('CDxx', 'int_zonal_capacity', 'cdxx', 'service qse', 'true'),
    ('COBxx', 'int_zonal_net_obligations', 'cobxx', 'service qse', 'not is_loaded'),
    ('NTOxx', 'int_zonal_net_obligations', 'ntoxx', 'service qse', 'true'),
    ('NTOxxTOT', 'int_zonal_allocation_prices', 'ntoxxtot', 'service', 'true'),
    ('xxP', 'int_zonal_allocation_prices', 'xxp', 'service', 'true'),
    ('UF', 'int_zonal_regulation', 'uf', 'interval', 'true'),
    ('ZDEV', 'int_zonal_deviations', 'zdev', 'interval qse zone', 'zone is not null'),
    ('TUD', 'int_zonal_deviations', 'tud', 'interval qse', 'is_first_of_qse'),
    ('DEADBAND', 'int_zonal_deviations', 'deadband', 'interval qse', 'is_first_of_qse'),
    ('ZUD', 'int_zonal_deviations', 'zud', 'interval qse zone', 'true'),
    ('AIML', 'int_zonal_baselines', 'aiml', 'daily qse', 'not is_loaded'),
    ('AIMLBEFORE', 'int_zonal_baselines', 'aimlbefore', 'daily qse', 'not is_loaded'),
    ('AIMLAFTER', 'int_zonal_baselines', 'aimlafter', 'daily qse', 'not is_loaded'),
    ('DQHELD', 'int_zonal_instructions', 'dqheld', 'interval qse', 'true'),
    ('BUL', 'int_zonal_balancing_load', 'bul', 'interval qse', 'true'),
    ('OOMUSES', 'int_zonal_oom_factors', 'oomuses', 'daily qse resource', 'not is_loaded'),
    ('PFOOMRP', 'int_zonal_oom_factors', 'pfoomrp', 'daily qse resource', 'not is_loaded'),
    ('RMREAF', 'int_zonal_availability', 'eaf', 'qse resource', "contract = 'must_run' and not is_loaded"),
    ('SCEAF', 'int_zonal_availability', 'eaf', 'qse resource', "contract = 'condenser' and not is_loaded"),
    ('BSEAF', 'int_zonal_availability', 'eaf', 'qse resource', "contract = 'black_start' and not is_loaded"),
    ('BILLCAP', 'int_zonal_standby', 'billcap', 'qse resource', 'true'),
    ('ERS', 'int_zonal_shares', 'ers', 'qse', 'true'),
    ('xxADD', 'int_zonal_requirements', 'xxadd', 'service', 'true'),
    ('xxRESP', 'int_zonal_responsibilities', 'xxresp', 'service qse', 'not is_loaded'),
    ('BULBASE', 'int_zonal_balancing_control', 'bulbase', 'daily qse', 'not is_bulbase_loaded'),
    ('NTE', 'int_zonal_resource_imbalances', 'nte', 'interval qse zone', 'true'),
    ('EOOMUP', 'int_zonal_oom_energy', 'eoomup', 'interval qse resource zone', 'true'),
    ('EOOMDN', 'int_zonal_oom_energy', 'eoomdn', 'interval qse resource zone', 'true'),
    ('SCE', 'int_zonal_interval_errors', 'sce', 'interval qse', 'true'),
]) }}
union all
select {{ key_columns('interval') }}, concat(allocation, 'COST') as determinant, {{ with_12_places('cost') }} as value
from {{ ref('int_zonal_pool_costs') }}
